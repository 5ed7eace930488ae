import { OperatorFunction as OperatorFunction } from 'rxjs';
import { UndirectedGraph as UndirectedGraph } from 'graphology';
import { z as z } from 'zod';
import { Observable as Observable } from 'rxjs';
import { AbstractGraph as AbstractGraph } from 'graphology-types';
import { ContainerModuleLoadOptions as ContainerModuleLoadOptions } from 'inversify';
export { ContainerModuleLoadOptions };
export interface PluginModule {
    load: (options: ContainerModuleLoadOptions & {
        readonly source?: string;
    }) => void | Promise<void>;
}
export interface PluginFile {
    readonly source: string;
    readonly plugins: readonly Plugin[];
}
export type Plugin = PluginModule | PluginFile | readonly Plugin[];
export interface WithPlugins {
    readonly plugins?: readonly Plugin[];
}
export interface Spec {
    readonly name: string;
    readonly options?: Readonly<Record<string, unknown>>;
}
export interface ProblemSpec {
    readonly size: number;
    readonly objectives: readonly (string | Spec)[];
    readonly subject?: unknown;
    readonly costs?: ArrayLike<number>;
    readonly excluded?: readonly number[];
    readonly k?: number;
    readonly budget?: number;
}
export interface JobBase {
    readonly problem: ProblemSpec;
    readonly objectiveSeed: number;
    readonly stage: string;
}
export type Solver = Spec;
export type Plan = readonly number[];
export interface ScoredPlan {
    readonly plan: Plan;
    readonly values: readonly number[];
    readonly stage: string;
}
export interface Limits {
    readonly evaluations?: number;
    readonly seconds?: number;
}
export interface Bound {
    readonly objective: string;
    readonly value: number;
    readonly below?: number;
    readonly tolerance?: number;
}
export type StopReason = 'finished' | 'evaluations' | 'time' | 'aborted' | 'error';
export interface StageResult {
    readonly front: readonly ScoredPlan[];
    readonly bounds: readonly Bound[];
    readonly evaluations: number;
    readonly stopped: StopReason;
    readonly notes?: readonly string[];
}
export interface SavedStage {
    readonly result: StageResult;
    readonly resume?: {
        readonly state: unknown;
        readonly random: readonly number[];
        readonly stageNames: readonly string[];
        readonly seconds: number;
    };
    readonly task: string;
    readonly runSeconds?: number;
}
export interface StageJob extends JobBase {
    readonly kind: 'stage';
    readonly solver: Solver;
    readonly seed: number;
    readonly seeds: readonly ScoredPlan[];
    readonly limits: Limits;
    readonly saved?: Readonly<Record<string, SavedStage>>;
}
export interface ScoreJob extends JobBase {
    readonly kind: 'score';
    readonly plans: readonly Plan[];
}
export type Job = StageJob | ScoreJob;
export interface Progress {
    readonly fraction?: number;
    readonly metrics?: Readonly<Record<string, number>>;
}
export type JobEvent = {
    readonly stage: string;
} & ({
    readonly type: 'stage';
    readonly state: 'started' | 'finished';
} | ({
    readonly type: 'progress';
    readonly evaluations: number;
} & Progress) | {
    readonly type: 'plans';
    readonly plans: readonly ScoredPlan[];
} | {
    readonly type: 'saved';
    readonly saved: SavedStage;
} | {
    readonly type: 'abandoned';
});
export interface JobHooks {
    readonly signal: AbortSignal;
    readonly emit: (event: JobEvent) => void;
}
export interface Failure {
    readonly name: string;
    readonly message: string;
    readonly stack?: string;
}
export interface JobResult extends StageResult {
    readonly failure?: Failure;
}
export interface Executor {
    readonly concurrency: number;
    readonly startDelay?: number;
    execute: (job: Job, hooks: JobHooks, runHere: () => Promise<JobResult>) => Promise<JobResult>;
    close?: () => Promise<void>;
}
export type Service<T> = symbol & {
    readonly type?: T;
};
export declare const Executor: Service<Executor>;
export interface ExecutionOptions extends WithPlugins {
    readonly workers?: number;
    readonly executor?: Executor;
}
export type AttributeValue = string | number | boolean;
export interface Graph {
    readonly kind: 'graph';
    readonly nodeCount: number;
    readonly edgeCount: number;
    readonly offsets: Int32Array;
    readonly neighbours: Int32Array;
    readonly weights?: Float64Array;
    readonly ids: readonly string[];
    readonly labels?: readonly (string | undefined)[];
    readonly attributes: ReadonlyMap<string, readonly (AttributeValue | undefined)[]>;
    readonly source?: string;
    readonly notes: readonly string[];
}
export { AbstractGraph };
export declare function fromGraphology(graph: AbstractGraph, options?: {
    readonly weights?: string;
}): Graph;
export type GraphInput = Graph | Parameters<typeof fromGraphology>[0];
export interface Journal {
    read: () => Readonly<Record<string, SavedStage>>;
    record: (stage: string, saved: SavedStage) => void;
}
export type Work<T> = Generator<undefined, T, unknown>;
export interface RunOptions extends Limits {
    readonly seed?: number;
    readonly signal?: AbortSignal;
    readonly seeds?: readonly Plan[];
    readonly executor?: Executor;
    readonly asOneJob?: boolean;
    readonly journal?: Journal;
    readonly prepare?: () => Work<unknown>;
}
export type Cost = 'degree' | 'unit' | `attr:${string}` | ReadonlyMap<string, number>;
export interface SolveOptions extends Omit<RunOptions, 'seeds' | 'prepare'> {
    readonly k?: number;
    readonly budget?: number;
    readonly objective?: string | Spec | readonly (string | Spec)[];
    readonly cost?: Cost;
    readonly exclude?: readonly string[];
    readonly seeds?: readonly {
        readonly nodes: readonly string[];
    }[];
}
export type HasFront = {
    readonly front: readonly unknown[];
};
export interface FrontEntry {
    readonly items: Plan;
    readonly values: Readonly<Record<string, number>>;
    readonly stage: string;
    readonly bound?: number;
    readonly proven?: boolean;
}
export type Sense = 'min' | 'max';
export interface ObjectiveInfo {
    readonly name: string;
    readonly sense: Sense;
    readonly tolerance: number;
    readonly range?: readonly [number, number];
}
export interface Result {
    readonly front: readonly FrontEntry[];
    readonly proven: boolean;
    readonly evaluations: number;
    readonly seconds: number;
    readonly stopped: StopReason;
    readonly objectives: readonly ObjectiveInfo[];
    readonly notes: readonly string[];
}
export { Observable };
export interface Moment {
    readonly stage: string;
    readonly evaluations: number;
    readonly seconds: number;
}
export type RunEvent<R extends HasFront = Result> = (Moment & {
    readonly type: 'stage';
    readonly state: 'started' | 'finished';
}) | (Moment & {
    readonly type: 'progress';
} & Progress) | (Moment & {
    readonly type: 'front';
    readonly front: R['front'];
}) | (Moment & {
    readonly type: 'finished';
    readonly result: R;
});
export interface Run<R extends HasFront = Result> {
    readonly events$: Observable<RunEvent<R>>;
    readonly result: Promise<R>;
}
export interface GraphSummary {
    readonly nodes: number;
    readonly edges: number;
    readonly lambda: number | null;
    readonly weighted: boolean;
    readonly fingerprint: string;
    readonly source?: string;
}
export interface GraphPlan extends Omit<FrontEntry, 'items'> {
    readonly nodes: readonly string[];
}
export interface RunSettings extends Limits {
    readonly solver: Spec;
    readonly objectives: readonly Spec[];
    readonly seed: number;
    readonly k?: number;
    readonly budget?: number;
    readonly cost: string;
    readonly exclude: readonly string[];
}
export interface NetworkSketch {
    readonly nodes: readonly {
        readonly id: string;
        readonly label?: string;
    }[];
    readonly edges: readonly (readonly [number, number])[];
}
export interface GraphResult extends Omit<Result, 'front'> {
    readonly format: 1;
    readonly version: string;
    readonly graph: GraphSummary;
    readonly front: readonly GraphPlan[];
    readonly settings: RunSettings;
    readonly labels: readonly {
        readonly id: string;
        readonly label: string;
    }[];
    readonly network?: NetworkSketch;
}
export type EvaluateOptions = Pick<SolveOptions, 'objective' | 'cost' | 'seed' | 'signal'>;
export interface Rates {
    readonly beta: number;
    readonly gamma: number;
}
export type Model = 'sir' | 'sis';
export interface Conditions extends Rates {
    readonly model: Model;
    readonly runs: number;
    readonly seed: number;
    readonly infected?: readonly string[];
}
export interface SimulationSettings extends Conditions {
    readonly nodes: readonly string[];
    readonly duration: number;
}
export interface SimulateOptions extends Pick<SimulationSettings, 'model' | 'beta' | 'gamma' | 'infected'>, Partial<Pick<SimulationSettings, 'nodes' | 'runs' | 'seed' | 'duration'>> {
    readonly signal?: AbortSignal;
    readonly onProgress?: (progress: {
        readonly done: number;
        readonly total: number;
    }) => void;
}
export interface Estimate {
    readonly mean: number;
    readonly low: number;
    readonly high: number;
}
export interface Outcome {
    readonly infected: readonly Estimate[];
    readonly everInfected?: readonly Estimate[];
    readonly finalSize?: Estimate;
    readonly prevalence?: Estimate;
    readonly survival?: Estimate;
}
export interface Simulation {
    readonly format: 1;
    readonly kind: 'simulation';
    readonly version: string;
    readonly graph: GraphSummary;
    readonly settings: SimulationSettings;
    readonly meanFinalSize?: number;
    readonly meanPrevalence?: number;
    readonly times: readonly number[];
    readonly before: Outcome;
    readonly after?: Outcome;
    readonly averted?: Estimate;
    readonly runs: number;
    readonly events: number;
    readonly seconds: number;
    readonly notes: readonly string[];
}
export { z };
export type JsonSchema = z.core.JSONSchema.JSONSchema;
export interface CatalogueEntry {
    readonly kind: string;
    readonly name: string;
    readonly summary: string;
    readonly options: JsonSchema;
    readonly source?: string;
}
export interface Eigenshield {
    solve: (graph: GraphInput, solver?: string | Solver, options?: SolveOptions) => Run<GraphResult>;
    evaluate: (graph: GraphInput, nodes: readonly string[], options?: EvaluateOptions) => Promise<Pick<GraphPlan, 'nodes' | 'values'>>;
    info: (graph: GraphInput, options?: Pick<SolveOptions, 'signal'>) => Promise<GraphSummary & {
        readonly lambda: number;
    }>;
    simulate: (graph: GraphInput, options: SimulateOptions) => Promise<Simulation>;
    check: (solver: string | Solver) => void;
    list: () => CatalogueEntry[];
    service: <T>(service: Service<T>) => T;
    close: () => Promise<void>;
}
export declare function createEigenshield(options?: ExecutionOptions): Eigenshield;
export declare function loadPlugins(modules: readonly string[]): Promise<PluginFile[]>;
export type Id = string | number;
export declare function graphFromEdges(edges: Iterable<readonly [Id, Id, number?] | readonly Id[]>, { nodes }?: {
    readonly nodes?: Iterable<Id>;
}): Graph;
export interface SearchSpace {
    readonly subject: unknown;
    readonly size: number;
    readonly candidates: readonly number[];
    readonly costs: Float64Array;
    readonly totalCost: number;
    readonly k: number | undefined;
    readonly budget: number | undefined;
    isCandidate: (item: number) => boolean;
    costOf: (plan: Plan) => number;
    affords: (cost: number) => boolean;
    isFeasible: (plan: Plan) => boolean;
}
export declare function graphOf({ subject }: Pick<SearchSpace, 'subject'>): Graph;
export declare function largestComponent(graph: Graph): Graph;
export declare function positionsOf(graph: Graph, ids: Iterable<string | number>): number[];
export interface ByteOptions {
    readonly signal?: AbortSignal;
    readonly onProgress?: (progress: {
        readonly done: number;
        readonly total?: number;
    }) => void;
}
export interface TextOptions extends ByteOptions {
    readonly encoding?: string;
}
export declare function readCosts(path: string, options?: TextOptions): Promise<Map<string, number>>;
export interface ReadOptions extends TextOptions {
    readonly weights?: string;
    readonly largestComponent?: boolean;
    readonly format?: string;
    readonly columns?: string;
}
export declare function readGraph(path: string, options?: ReadOptions): Promise<Graph>;
export declare function readNodeList(path: string, options?: TextOptions): Promise<string[]>;
export declare function readResult(path: string): Promise<GraphResult>;
export declare function sampleGraph(name: string, parameters?: Readonly<Record<string, number>>): Graph;
export { UndirectedGraph };
export declare function toGraphology(graph: Graph): UndirectedGraph;
export interface WriteOptions {
    readonly plan?: readonly string[];
    readonly format?: string;
    readonly signal?: AbortSignal;
}
export declare function writeGraph(graph: Graph, path: string, { plan, format, signal }?: WriteOptions): Promise<void>;
export interface Factory<Options> extends PluginModule {
    (options?: Options): Spec;
}
export declare const auto: Factory<{
    effort?: number | undefined;
}>;
export declare const hybrid: Factory<{
    ga?: string | Spec | undefined;
    preset?: "paper" | "standard" | undefined;
    iterations?: number | undefined;
    starts?: unknown;
    share?: number | undefined;
}>;
export declare const exact: Factory<{
    nodes?: number | undefined;
    tolerance?: number | undefined;
    refine?: boolean | undefined;
    part?: {
        from: number;
        below?: number | undefined;
        floor: number;
    }[] | undefined;
}>;
export declare const refine: Factory<{
    effort?: number | undefined;
    between?: [number, number] | undefined;
}>;
export declare const acquaintance: Factory<{
    resolution?: number | undefined;
}>;
export declare const degree: Factory<{
    resolution?: number | undefined;
}>;
export declare const netShield: Factory<{
    resolution?: number | undefined;
}>;
export declare const netShieldPlus: Factory<{
    batch?: number | undefined;
    resolution?: number | undefined;
}>;
export declare const random: Factory<{
    resolution?: number | undefined;
}>;
export declare const qp: Factory<{
    backend?: "default" | "highs" | undefined;
    nodes?: number | undefined;
}>;
export declare const qpPlus: Factory<{
    backend?: "default" | "highs" | undefined;
    nodes?: number | undefined;
    batch?: number | number[] | undefined;
    resolution?: number | undefined;
}>;
export declare const kGa: Factory<{
    population?: number | undefined;
    iterations?: number;
    batch?: number | undefined;
    initialisation?: string | Spec | undefined;
    selection?: string | Spec | undefined;
    crossover?: string | Spec | undefined;
    crossoverRate?: number | undefined;
    mutation?: string | Spec | undefined;
    mutationRate?: number | undefined;
    repair?: string | Spec | undefined;
    duplicates?: boolean | undefined;
    result?: "archive" | "population" | undefined;
}>;
export declare const nsga2: Factory<{
    population?: number | undefined;
    iterations?: number;
    batch?: number | undefined;
    initialisation?: string | Spec | undefined;
    selection?: string | Spec | undefined;
    crossover?: string | Spec | undefined;
    crossoverRate?: number | undefined;
    mutation?: string | Spec | undefined;
    mutationRate?: number | undefined;
    repair?: string | Spec | undefined;
    duplicates?: boolean | undefined;
    result?: "archive" | "population" | undefined;
    preset?: "paper" | "standard" | undefined;
}>;
export declare const smsEmoa: Factory<{
    population?: number | undefined;
    iterations?: number;
    batch?: number | undefined;
    initialisation?: string | Spec | undefined;
    selection?: string | Spec | undefined;
    crossover?: string | Spec | undefined;
    crossoverRate?: number | undefined;
    mutation?: string | Spec | undefined;
    mutationRate?: number | undefined;
    repair?: string | Spec | undefined;
    duplicates?: boolean | undefined;
    result?: "archive" | "population" | undefined;
    preset?: "paper" | "standard" | undefined;
}>;
export declare const eigenDrop: Factory<Record<string, never>>;
export declare const shieldValue: Factory<Record<string, never>>;
export declare const sirSize: Factory<{
    beta?: number | undefined;
    gamma?: number | undefined;
    infected?: string | number | readonly (string | number)[] | undefined;
    runs?: number | undefined;
}>;
export declare const sisPrevalence: Factory<{
    beta?: number | undefined;
    gamma?: number | undefined;
    infected?: string | number | readonly (string | number)[] | undefined;
    runs?: number | undefined;
    duration?: number | undefined;
}>;
export declare const denseEigenSolver: Plugin;
export interface Eigenpair {
    readonly value: number;
    readonly vector: Float64Array;
}
export interface EigenKernel {
    value: (removed: Plan) => Work<number>;
    pair: (removed: Plan, start?: Float64Array) => Work<Eigenpair>;
}
export interface EigenSolver {
    open: (graph: Graph) => EigenKernel;
}
export declare const EigenSolver: Service<EigenSolver>;
export interface EigenTracker {
    remove: (node: number) => void;
    restore: (node: number) => void;
    pair: () => Work<Eigenpair>;
    highest: (isAllowed: (node: number) => boolean, costs?: ArrayLike<number>) => Work<number | undefined>;
}
export declare function leadingPair(solver: EigenSolver, graph: Graph): Work<Eigenpair>;
export declare function trackEigenpair(solver: EigenSolver, graph: Graph): EigenTracker;
export interface Room {
    readonly size: number;
    readonly budget: number;
}
export interface Problem extends SearchSpace {
    readonly objectives: readonly ObjectiveInfo[];
}
export interface BatchRequest extends Room {
    readonly problem: Problem;
    readonly removed: Plan;
    readonly isAllowed: (node: number) => boolean;
    readonly pair: () => Work<Eigenpair>;
    readonly highest: () => Work<number | undefined>;
}
export type Step = readonly Plan[] | undefined | Promise<unknown>;
export type Search<T = void> = Generator<Step, T, ScoredPlan[]>;
export interface BatchSelector {
    select: (request: BatchRequest) => Search<Plan>;
}
export declare const BatchSelector: Service<BatchSelector>;
export interface Random {
    next: () => number;
    int: (bound: number) => number;
    pick: <T>(items: ArrayLike<T>) => T;
    shuffle: <T>(items: Iterable<T>) => T[];
}
export interface Stage {
    readonly solver: Solver;
    readonly name?: string;
    readonly seeds?: readonly ScoredPlan[];
    readonly share?: number;
    readonly limits?: Limits;
    readonly objectives?: readonly (string | Spec)[];
}
export type OperatorKind<T> = string & {
    readonly type?: T;
};
export interface SolverContext<S = {}> {
    readonly problem: Problem;
    readonly random: Random;
    readonly services: S;
    readonly seeds: readonly ScoredPlan[];
    readonly signal: AbortSignal;
    readonly remaining: () => Required<Limits>;
    readonly front: () => readonly ScoredPlan[];
    readonly report: (progress: Progress) => void;
    readonly note: (text: string) => void;
    readonly prove: (bounds: readonly Bound[]) => void;
    readonly run: (stages: readonly Stage[]) => Search<StageResult[]>;
    readonly operator: <T>(kind: OperatorKind<T>, spec: string | Spec) => Work<T>;
    readonly resultFrom: (plans: () => readonly ScoredPlan[]) => void;
    readonly checkpoint: (state: () => unknown) => void;
    readonly resume: () => unknown;
}
export interface BatchSettings {
    readonly eigen: EigenSolver;
    readonly selector: BatchSelector;
    readonly batch: number;
    readonly resolution?: number;
}
export declare function searchInBatches(context: SolverContext, settings: BatchSettings): Search;
export declare const highsBackend: Plugin;
export interface QpProblem {
    readonly offsets: Int32Array;
    readonly neighbours: Int32Array;
    readonly weights: Float64Array;
    readonly costs: Float64Array;
    readonly candidates: readonly number[];
    readonly budget?: number;
    readonly count?: number;
    readonly tolerance: number;
}
export interface QpPlan {
    readonly nodes: Plan;
    readonly value: number;
}
export interface QpBound {
    readonly value: number;
    readonly below: number;
}
export interface QpAnswer {
    readonly plans: readonly QpPlan[];
    readonly bounds: readonly QpBound[];
}
export interface QpContext {
    readonly signal: AbortSignal;
    readonly maxNodes: number;
    readonly improved: (answer: QpAnswer) => Search;
    readonly searched: (nodes: number) => void;
}
export interface QpBackend {
    solve: (problem: QpProblem, context: QpContext) => Search<QpAnswer>;
}
export declare const QpBackend: Service<QpBackend>;
export type Crossover = (first: Plan, second: Plan) => Plan;
export declare const Crossover: OperatorKind<Crossover>;
export type Initialisation = (place: number) => Plan;
export declare const Initialisation: OperatorKind<Initialisation>;
export interface Member extends ScoredPlan {
    readonly point: readonly number[];
    readonly rank: number;
}
export type Mutation = (plan: Plan) => Plan;
export declare const Mutation: OperatorKind<Mutation>;
export type Repair = (plan: Plan) => Plan;
export declare const Repair: OperatorKind<Repair>;
export type Selection = (members: readonly Member[]) => readonly [Member, Member];
export declare const Selection: OperatorKind<Selection>;
export declare function readSimulation(path: string): Promise<Simulation>;
export interface GraphSolver {
    solve: (graph: Graph, solver?: string | Spec, options?: SolveOptions) => Run<GraphResult>;
}
export interface GraphEntry extends Pick<SolveOptions, 'cost' | 'exclude'> {
    readonly name?: string;
    readonly graph: Graph;
}
export interface SolverEntry {
    readonly name?: string;
    readonly solver: string | Solver;
    readonly runs?: number;
    readonly from?: readonly string[];
}
export interface CompareOptions extends Omit<SolveOptions, 'seeds' | 'journal' | 'asOneJob'> {
    readonly graphs: readonly (Graph | GraphEntry)[];
    readonly solvers: readonly (string | Solver | SolverEntry)[];
    readonly runs?: number;
    readonly executor?: Executor;
    readonly journalFor?: (runKey: string) => Journal;
}
export interface StudyProgress {
    readonly done: number;
    readonly total: number;
    readonly fraction: number;
    readonly graph: string;
    readonly solver: string;
    readonly seed: number;
}
export interface Measures<T = number> {
    readonly hypervolume: T;
    readonly igdPlus: T;
    readonly epsilon: T;
    readonly benefit?: T;
    readonly evaluations: T;
    readonly seconds: T;
}
export interface StudyRun extends Measures {
    readonly seed: number;
    readonly front: readonly GraphPlan[];
    readonly proven: boolean;
    readonly stopped: StopReason;
}
export interface Spread {
    readonly min: number;
    readonly lowerQuartile: number;
    readonly median: number;
    readonly upperQuartile: number;
    readonly max: number;
}
export interface FrontPoint {
    readonly values: Readonly<Record<string, number>>;
}
export interface SolverOutcome {
    readonly name: string;
    readonly solver: Spec;
    readonly from?: readonly string[];
    readonly runs: readonly StudyRun[];
    readonly statistics: Measures<Spread>;
    readonly attainment?: Readonly<Record<'first' | 'median' | 'worst', readonly FrontPoint[]>>;
}
export interface PairTest {
    readonly solvers: readonly [string, string];
    readonly effect: number;
    readonly p: number;
}
export interface GraphOutcome extends Pick<GraphResult, 'graph' | 'labels' | 'network'> {
    readonly name: string;
    readonly cost: string;
    readonly objectives: readonly ObjectiveInfo[];
    readonly measure: 'hypervolume' | 'benefit';
    readonly front: readonly (GraphPlan & {
        readonly solver: string;
    })[];
    readonly solvers: readonly SolverOutcome[];
    readonly tests: readonly PairTest[];
}
export interface StudyResult {
    readonly format: 1;
    readonly kind: 'study';
    readonly version?: string;
    readonly settings?: Omit<RunSettings, 'solver'>;
    readonly graphs: readonly GraphOutcome[];
    readonly seconds: number;
    readonly stopped: 'finished' | 'aborted' | 'error';
    readonly notes: readonly string[];
}
export interface Study {
    readonly progress$: Observable<StudyProgress>;
    readonly result: Promise<StudyResult>;
}
export declare function compare(app: GraphSolver, options: CompareOptions): Study;
export declare function readStudyResult(path: string): Promise<StudyResult>;
export type AnyResult = (GraphResult & {
    readonly kind?: undefined;
}) | StudyResult | Simulation;
export declare function figureSvg(result: AnyResult): Promise<string>;
export type Front = Pick<GraphResult, 'graph' | 'front' | 'objectives'>;
export declare function frontCsv(result: Front): string;
export interface PlanChoice {
    readonly budget?: number;
    readonly knee?: boolean;
    readonly lambda?: number;
    readonly ratio?: number;
}
export declare function pickPlan(result: Front, choice: PlanChoice): GraphPlan;
export declare function reportHtml(result: AnyResult): Promise<string>;
export type Plans = readonly Pick<GraphPlan, 'nodes'>[];
export declare function sketchNetwork(graph: Graph, front: Plans): NetworkSketch;
export interface QueueOptions {
    readonly leaseSeconds?: number;
    readonly onNote?: (note: string) => void;
}
export interface QueueExecutor extends Executor {
    readonly jobsSent: number;
    close: () => Promise<void>;
}
export declare function connectQueue(url: string, { plugins, ...options }?: WithPlugins & QueueOptions): Promise<QueueExecutor>;
export declare function describeRun(graph: Graph, solver: string | Solver, options?: SolveOptions): object;
export interface QueueWorkerOptions {
    readonly stallSeconds?: number;
    readonly onNote?: (note: string) => void;
}
export interface QueueWorker {
    close: () => Promise<void>;
}
export declare function startWorker(url: string, { plugins, workers, ...options }?: Omit<ExecutionOptions, 'executor'> & QueueWorkerOptions): Promise<QueueWorker>;
export interface Checkpoint extends Journal {
    readonly resumed: boolean;
    journalFor: (runKey: string) => Journal;
    close: () => Promise<void>;
}
export interface CheckpointOptions {
    readonly onNote?: (note: string) => void;
}
export declare function openCheckpoint(path: string, purpose: object, { onNote }?: CheckpointOptions): Promise<Checkpoint>;
export type Axis = Pick<ObjectiveInfo, 'name' | 'sense' | 'range'>;
export declare function additiveEpsilon(front: readonly FrontPoint[], reference: readonly FrontPoint[], objectives: readonly Axis[]): number;
export interface Archive {
    offer: (scored: ScoredPlan) => boolean;
    plans: () => readonly ScoredPlan[];
}
export type ArchiveFactory = (problem: Problem) => Archive;
export declare const ArchiveFactory: Service<ArchiveFactory>;
export declare function attainmentCurve(fronts: readonly (readonly FrontPoint[])[], objectives: readonly Axis[], level: number): FrontPoint[];
export interface Sharing {
    readonly shares?: readonly number[];
}
export declare function chain(...stages: Solver[] | [...Solver[], Sharing]): Solver;
export interface Optimiser {
    solve: (problem: ProblemSpec, solver: string | Solver, options?: RunOptions) => Run;
    evaluate: (problem: ProblemSpec, plan: Plan, options?: Pick<RunOptions, 'seed' | 'signal'>) => Promise<FrontEntry['values']>;
    check: (solver: string | Solver) => void;
    list: () => CatalogueEntry[];
    service: <T>(service: Service<T>) => T;
    runJob: (job: Job, hooks: JobHooks) => Promise<JobResult>;
}
export declare function createOptimiser({ plugins }?: {
    plugins?: readonly Plugin[];
}): Optimiser;
export declare function createRandom(seed: number): Random;
export declare const noOptions: z.ZodObject<{}, z.core.$strict>;
export type NoOptions = typeof noOptions;
export type Needs = Readonly<Record<string, Service<unknown>>>;
export interface Definition<O extends z.ZodType = z.ZodType, N extends Needs = Needs> {
    readonly name: string;
    readonly summary: string;
    readonly options?: O;
    readonly needs?: N;
}
export interface ObjectiveContext<S> {
    readonly problem: SearchSpace;
    readonly random: Random;
    readonly services: S;
}
export type Services<N extends Needs> = {
    readonly [Name in keyof N]: N[Name] extends Service<infer T> ? T : never;
};
export interface Objective {
    evaluate: (plan: Plan) => number | Work<number>;
    readonly tolerance?: number;
    readonly range?: readonly [number, number];
}
export interface ObjectiveDefinition<O extends z.ZodType = z.ZodType, N extends Needs = Needs> extends Definition<O, N> {
    readonly sense: Sense;
    readonly noisy?: boolean;
    readonly costly?: boolean;
    create: (context: ObjectiveContext<Services<N>>, options: z.output<O>) => Objective | Work<Objective>;
}
export declare function defineObjective<O extends z.ZodType = NoOptions, N extends Needs = {}>(definition: ObjectiveDefinition<O, N>): Factory<z.input<O>>;
export interface OperatorContext<S> {
    readonly problem: Problem;
    readonly random: Random;
    readonly services: S;
}
export interface OperatorDefinition<T, O extends z.ZodType = z.ZodType, N extends Needs = Needs> extends Definition<O, N> {
    create: (context: OperatorContext<Services<N>>, options: z.output<O>) => T | Work<T>;
}
export declare function defineOperator<T, O extends z.ZodType = NoOptions, N extends Needs = {}>(kind: OperatorKind<T>, definition: OperatorDefinition<NoInfer<T>, O, N>): Factory<z.input<O>>;
export declare function defineService<T>(name: string): Service<T>;
export interface SolverDefinition<O extends z.ZodType = z.ZodType, N extends Needs = Needs> extends Definition<O, N> {
    search: (context: SolverContext<Services<N>>, options: z.output<O>) => Search | AsyncGenerator<Step, void, ScoredPlan[]>;
}
export declare function defineSolver<O extends z.ZodType = NoOptions, N extends Needs = {}>(definition: SolverDefinition<O, N>): Factory<z.input<O>>;
export declare function finish<T>(work: Work<T>): T;
export declare function hypervolume(front: readonly FrontPoint[], objectives: readonly Axis[]): number;
export declare function igdPlus(front: readonly FrontPoint[], reference: readonly FrontPoint[], objectives: readonly Axis[]): number;
export declare class InputError extends Error {
    readonly name = "InputError";
}
export declare function nonDominated<P extends FrontPoint>(points: readonly P[], objectives: readonly ObjectiveInfo[]): P[];
export { OperatorFunction };
export declare function ofType<E extends {
    readonly type: string;
}, T extends E['type']>(...types: T[]): OperatorFunction<E, Extract<E, {
    readonly type: T;
}>>;
export declare class PluginError extends Error {
    readonly name = "PluginError";
}
export declare function provide<T, N extends Needs = {}>(service: Service<T>, create: (services: Services<N>) => NoInfer<T>, needs?: N): PluginModule;
export declare function readPipeline(path: string): Promise<Solver>;
export declare function repeat(solver: Solver, options: {
    times?: number;
    over?: Record<string, unknown[]>;
}): Solver;
export declare function specOf(kind: string): z.ZodType<Spec, string | Spec>;
export declare function union(...stages: Solver[] | [...Solver[], Sharing]): Solver;
export declare function waitFor<T>(promise: Promise<T>): Search<T>;
export interface CheckOptions {
    readonly plugins?: readonly Plugin[];
}
export interface Check {
    readonly name: string;
    readonly run: () => Promise<void>;
}
export declare function archiveChecks(options?: CheckOptions): Check[];
export declare function objectiveChecks(objective: string | Spec, options?: CheckOptions): Check[];
export declare const constraints: {
    front: {};
    k: {
        k: number;
    };
    budget: {
        budget: number;
    };
};
export interface SolverCheckOptions extends CheckOptions {
    readonly questions?: readonly (keyof typeof constraints)[];
    readonly objective?: string | Spec;
}
export declare function solverChecks(solver: string | Solver, options?: SolverCheckOptions): Check[];
