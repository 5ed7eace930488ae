import { OperatorFunction as OperatorFunction } from 'rxjs';
import { DirectedGraph as DirectedGraph } from 'graphology';
import { UndirectedGraph as UndirectedGraph } from 'graphology';
import { z as z } from 'zod';
import { Observable as Observable } from 'rxjs';
import { AbstractGraph as AbstractGraph } from 'graphology-types';
import { ContainerModuleLoadOptions as ContainerModuleLoadOptions } from 'inversify';
export { ContainerModuleLoadOptions };
export interface PluginModule {
    load: (options: ContainerModuleLoadOptions & {
        readonly source?: string;
        readonly isTrusted?: boolean;
        readonly onNeeds?: (service: symbol, needs: readonly symbol[]) => void;
    }) => void | Promise<void>;
    readonly identity?: {
        readonly name: string;
        readonly code: string;
    };
}
export interface PluginFile {
    readonly source: string;
    readonly plugins: readonly Plugin[];
    readonly name?: string;
    readonly hash?: string;
}
export type Plugin = PluginModule | PluginFile | readonly Plugin[];
export interface Extensions {
    readonly plugins?: readonly Plugin[];
    readonly simulator?: string | readonly string[];
}
export interface Spec {
    readonly name: string;
    readonly options?: Readonly<Record<string, unknown>>;
}
export type Target =
{
    readonly value: number;
}
 | {
    readonly remaining: number;
    readonly isStrict?: boolean;
};
export interface ProblemSpec {
    readonly size: number;
    readonly objectives: readonly (string | Spec)[];
    readonly subject?: unknown;
    readonly costs?: ArrayLike<number>;
    readonly excluded?: readonly number[];
    readonly k?: number;
    readonly budget?: number;
    readonly target?: Target;
    readonly constraints?: readonly (string | Spec)[];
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
    readonly foundBy?: string;
    readonly isRefined?: boolean;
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
    readonly improvements?: readonly (readonly [number, ...number[]])[];
    readonly reserve?: readonly ScoredPlan[];
    readonly isOpenEnded?: boolean;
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
export type SavedStages = Readonly<Record<string, SavedStage>>;
export interface StageJob extends JobBase {
    readonly kind: 'stage';
    readonly solver: Solver;
    readonly partOf?: string;
    readonly seed: number;
    readonly seeds: readonly ScoredPlan[];
    readonly limits: Limits;
    readonly saved?: SavedStages;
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
    readonly atRunEnd?: (release: () => Promise<void>) => void;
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
    prepare?: (problem: ProblemSpec) => void;
    execute: (job: Job, hooks: JobHooks, runHere: () => Promise<JobResult>) => Promise<JobResult>;
    close?: () => Promise<void>;
}
export type Service<T> = symbol & {
    readonly type?: T;
};
export declare const Executor: Service<Executor>;
export interface ExecutionOptions extends Extensions {
    readonly workers?: number;
    readonly executor?: Executor;
}
export type AttributeValue = string | number | boolean;
export interface Graph {
    readonly kind: 'graph';
    readonly nodeCount: number;
    readonly edgeCount: number;
    readonly directed?: boolean;
    readonly offsets: Int32Array;
    readonly neighbours: Int32Array;
    readonly weights?: Float64Array;
    readonly ids: readonly string[];
    readonly labels?: readonly (string | undefined)[];
    readonly attributes: ReadonlyMap<string, readonly (AttributeValue | undefined)[]>;
    readonly edgeAttributes?: ReadonlyMap<string, Float64Array>;
    readonly immune?: readonly number[];
    readonly source?: string;
    readonly during?: string;
    readonly notes: readonly string[];
}
export { AbstractGraph };
export interface GraphologyOptions {
    readonly weights?: string;
    readonly directed?: boolean;
    readonly edgeAttributes?: readonly string[];
}
export declare function fromGraphology(graph: AbstractGraph, options?: GraphologyOptions): Graph;
export type GraphInput = Graph | Parameters<typeof fromGraphology>[0];
export interface PluginSetup {
    readonly plugins: readonly {
        readonly name: string;
        readonly hash: string;
    }[];
    readonly rebound: readonly string[];
}
export interface Journal {
    read: () => SavedStages;
    record: (stage: string, saved: SavedStage) => void;
    requirePlugins?: (setup: PluginSetup) => void;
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
export type ItemKind = 'nodes' | 'edges' | 'groups';
export interface InterventionOptions {
    readonly choose?: ItemKind;
    readonly groupBy?: string;
    readonly efficacy?: number;
}
export type Cost = 'degree' | 'unit' | `attr:${string}` | ReadonlyMap<string, number>;
export type EdgeCosts = readonly (readonly [source: string, target: string, cost: number])[];
export interface CostOptions {
    readonly cost?: Cost;
    readonly edgeCosts?: EdgeCosts;
}
export type Edge = readonly [source: string, target: string];
export interface Exclusions {
    readonly exclude?: readonly string[];
    readonly excludeEdges?: readonly Edge[];
}
export interface Choice {
    readonly nodes: readonly string[];
    readonly edges?: readonly Edge[];
    readonly groups?: readonly string[];
}
export interface SolveOptions extends Omit<RunOptions, 'seeds' | 'prepare'>, InterventionOptions, CostOptions, Exclusions {
    readonly k?: number;
    readonly budget?: number;
    readonly lambda?: number;
    readonly ratio?: number;
    readonly target?: number;
    readonly objective?: string | Spec | readonly (string | Spec)[];
    readonly immune?: readonly string[];
    readonly constraints?: readonly (string | Spec)[];
    readonly seeds?: readonly Choice[];
    readonly testGraph?: Graph;
    readonly baselines?: readonly string[];
}
export interface FrontEntry {
    readonly items: Plan;
    readonly values: Readonly<Record<string, number>>;
    readonly stage: string;
    readonly foundBy?: string;
    readonly bound?: number;
    readonly proven?: boolean;
}
export type Sense = 'min' | 'max';
export interface ObjectiveInfo {
    readonly name: string;
    readonly sense: Sense;
    readonly computes?: string;
    readonly tolerance: number;
    readonly range?: readonly [number, number];
}
export interface TargetOutcome {
    readonly value: number;
    readonly met: boolean;
    readonly unreachable: boolean;
    readonly costBound?: number;
}
export interface Trace {
    readonly measure: string;
    readonly byEvaluations: readonly {
        readonly evaluations: number;
        readonly value: number;
    }[];
    readonly bySeconds: readonly {
        readonly seconds: number;
        readonly value: number;
    }[];
}
export interface Result {
    readonly front: readonly FrontEntry[];
    readonly proven: boolean;
    readonly gap?: number;
    readonly evaluations: number;
    readonly seconds: number;
    readonly stopped: StopReason;
    readonly objectives: readonly ObjectiveInfo[];
    readonly notes: readonly string[];
    readonly target?: TargetOutcome;
    readonly trace?: Trace;
}
export { Observable };
export interface EventMoment {
    readonly stage: string;
    readonly evaluations: number;
    readonly seconds: number;
}
export type RunEvent<R extends {
    readonly front: readonly unknown[];
} = Result> = (EventMoment & {
    readonly type: 'stage';
    readonly state: 'started' | 'finished';
}) | (EventMoment & {
    readonly type: 'progress';
} & Progress) | (EventMoment & {
    readonly type: 'front';
    readonly front: R['front'];
} & Pick<Result, 'objectives'>) | (EventMoment & {
    readonly type: 'finished';
    readonly result: R;
});
export interface Run<R extends {
    readonly front: readonly unknown[];
} = Result> {
    readonly events$: Observable<RunEvent<R>>;
    readonly result: Promise<R>;
}
export interface GraphSummary {
    readonly nodes: number;
    readonly edges: number;
    readonly directed?: boolean;
    readonly groups?: number;
    readonly immune?: number;
    readonly lambda: number | null;
    readonly weighted: boolean;
    readonly fingerprint: string;
    readonly source?: string;
    readonly during?: string;
}
export interface GraphPlan extends Omit<FrontEntry, 'items'>, Choice {
    readonly tested?: FrontEntry['values'];
}
export interface RunSettings extends Limits, Partial<PluginSetup>, InterventionOptions {
    readonly solver: Spec;
    readonly objectives: readonly Spec[];
    readonly seed: number;
    readonly k?: number;
    readonly budget?: number;
    readonly lambda?: number;
    readonly ratio?: number;
    readonly target?: number;
    readonly cost: string;
    readonly exclude: readonly string[];
    readonly excludeEdges?: readonly Edge[];
    readonly directed?: boolean;
    readonly immune?: readonly string[];
    readonly constraints?: readonly Spec[];
}
export interface TestOutcome {
    readonly graph: GraphSummary;
    readonly objectives: readonly ObjectiveInfo[];
    readonly absentNodes: number;
    readonly newNodes: number;
    readonly baselines: readonly {
        readonly solver: string;
        readonly front: readonly Required<Pick<GraphPlan, 'values' | 'tested'>>[];
    }[];
}
export interface NetworkSketch {
    readonly nodes: readonly {
        readonly id: string;
        readonly label?: string;
        readonly immune?: boolean;
        readonly group?: string;
    }[];
    readonly edges: readonly (readonly [number, number])[];
    readonly directed?: boolean;
}
export interface GraphResult extends Omit<Result, 'front'> {
    readonly format: 1 | 2;
    readonly version: string;
    readonly graph: GraphSummary;
    readonly front: readonly GraphPlan[];
    readonly settings: RunSettings;
    readonly test?: TestOutcome;
    readonly labels: readonly {
        readonly id: string;
        readonly label: string;
    }[];
    readonly network?: NetworkSketch;
}
export type EvaluateOptions = Pick<SolveOptions, keyof InterventionOptions | 'objective' | 'cost' | 'edgeCosts' | 'immune' | 'constraints' | 'seed' | 'signal' | 'testGraph'> & Omit<Choice, 'nodes'>;
export interface Rates {
    readonly beta: number;
    readonly gamma: number;
}
export type EpidemicModel = 'sir' | 'sis';
export interface Conditions extends Rates {
    readonly model: EpidemicModel;
    readonly runs: number;
    readonly seed: number;
    readonly infected?: readonly string[];
    readonly immune?: readonly string[];
}
export interface SimulationSettings extends Conditions, Choice, Omit<InterventionOptions, 'choose'> {
    readonly duration: number;
}
export interface SimulateOptions extends Pick<SimulationSettings, 'model' | 'beta' | 'gamma' | 'infected' | 'immune'>, Partial<Pick<SimulationSettings, keyof Choice | 'groupBy' | 'efficacy' | 'runs' | 'seed' | 'duration'>> {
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
export interface SimulationOutcome {
    readonly infected: readonly Estimate[];
    readonly everInfected?: readonly Estimate[];
    readonly finalSize?: Estimate;
    readonly prevalence?: Estimate;
    readonly survival?: Estimate;
}
export interface Simulation {
    readonly format: 1 | 2;
    readonly kind: 'simulation';
    readonly version: string;
    readonly graph: GraphSummary;
    readonly settings: SimulationSettings;
    readonly meanFinalSize?: number;
    readonly meanPrevalence?: number;
    readonly times: readonly number[];
    readonly before: SimulationOutcome;
    readonly after?: SimulationOutcome;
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
    evaluate: (graph: GraphInput, nodes: readonly string[], options?: EvaluateOptions) => Promise<Pick<GraphPlan, keyof Choice | 'values' | 'tested'>>;
    info: (graph: GraphInput, options?: Pick<SolveOptions, keyof InterventionOptions | 'immune' | 'signal'>) => Promise<GraphSummary & {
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
export interface ByteOptions {
    readonly signal?: AbortSignal;
    readonly onProgress?: (progress: {
        readonly done: number;
        readonly total?: number;
    }) => void;
}
export interface UnpackOptions extends ByteOptions {
    readonly sheet?: string | number;
}
export interface TextOptions extends UnpackOptions {
    readonly encoding?: string;
}
export interface NodeFileOptions extends TextOptions {
    readonly onNote?: (note: string) => void;
}
export declare function readEdgeCosts(path: string, options?: NodeFileOptions): Promise<EdgeCosts>;
export type NodeId = string | number;
export declare function graphFromEdges(edges: Iterable<readonly [NodeId, NodeId, number?] | readonly NodeId[]>, { nodes, directed }?: {
    readonly nodes?: Iterable<NodeId>;
    readonly directed?: boolean;
}): Graph;
export type Question =
{
    readonly kind: 'front';
}
 | {
    readonly kind: 'k';
    readonly k: number;
}
 | {
    readonly kind: 'budget';
    readonly budget: number;
}
 | {
    readonly kind: 'target';
    readonly value: number;
};
export interface ConstraintInfo {
    readonly name: string;
    readonly isHereditary: boolean;
    allows: (plan: Plan) => boolean;
    canAddTo: (plan: Plan) => (item: number) => boolean;
    upperBound: (weights: Float64Array) => number;
}
export interface SearchSpace {
    readonly subject: unknown;
    readonly size: number;
    readonly candidates: readonly number[];
    readonly costs: Float64Array;
    readonly totalCost: number;
    readonly question: Question;
    readonly k: number | undefined;
    readonly budget: number | undefined;
    readonly constraints: readonly ConstraintInfo[];
    isCandidate: (item: number) => boolean;
    costOf: (plan: Plan) => number;
    affords: (cost: number) => boolean;
    allows: (plan: Plan) => boolean;
    canAddTo: (plan: Plan) => (item: number) => boolean;
    isFeasible: (plan: Plan) => boolean;
}
export declare function graphOf(problem: Pick<SearchSpace, 'subject'>): Graph;
export declare function largestComponent(graph: Graph): Graph;
export interface NodeListOptions extends NodeFileOptions {
    readonly role?: 'exclude' | 'immune';
}
export interface NodeTableOptions extends TextOptions {
    readonly columns?: string;
}
export declare function positionsOf(graph: Graph, ids: Iterable<string | number>): number[];
export declare function readCosts(path: string, options?: NodeFileOptions): Promise<Map<string, number>>;
export interface TimeWindow {
    readonly from?: number | string | undefined;
    readonly to?: number | string | undefined;
}
export interface ReadOptions extends TextOptions {
    readonly weights?: string;
    readonly directed?: boolean;
    readonly edgeAttributes?: readonly string[];
    readonly largestComponent?: boolean;
    readonly format?: string;
    readonly columns?: string;
    readonly missing?: string;
    readonly during?: TimeWindow;
}
export declare function readGraph(path: string, options?: ReadOptions): Promise<Graph>;
export declare function readHoldOut(path: string, share: number, options?: ReadOptions): Promise<{
    graph: Graph;
    testGraph: Graph;
}>;
export declare function readNodeList(path: string, options?: NodeListOptions): Promise<string[]>;
export declare function readNodeTable(path: string, graph: Graph, options?: NodeTableOptions): Promise<Graph>;
export declare function sampleGraph(name: string, parameters?: Readonly<Record<string, number>>): Graph;
export { UndirectedGraph };
export { DirectedGraph };
export declare function toGraphology(graph: Graph): UndirectedGraph | DirectedGraph;
export interface WriteOptions {
    readonly plan?: readonly string[];
    readonly edges?: readonly Edge[];
    readonly format?: string;
    readonly signal?: AbortSignal;
}
export declare function writeGraph(graph: Graph, path: string, { plan, edges, format, signal }?: WriteOptions): Promise<void>;
export interface GraphSolver {
    solve: (graph: Graph, solver?: string | Spec, options?: SolveOptions) => Run<GraphResult>;
}
export declare function readResult(path: string): Promise<GraphResult>;
export interface Intervention {
    readonly kind: 'intervention';
    readonly graph: Graph;
    readonly choose: ItemKind;
    readonly efficacy: number;
    readonly size: number;
    readonly itemOfArc: Int32Array;
    readonly itemOfNode?: Int32Array;
    readonly groups?: readonly string[];
}
export interface ItemLists {
    readonly offsets: Int32Array;
    readonly entries: Int32Array;
}
export declare const arcsByItem: (data: Intervention) => ItemLists;
export declare function choiceOf(intervention: Intervention, plan: Plan): Choice;
export declare function interventionOf({ subject }: Pick<SearchSpace, 'subject'>): Intervention;
export declare function isWholeNodes({ graph, choose, efficacy }: Intervention): boolean;
export interface Problem extends SearchSpace {
    readonly objectives: readonly ObjectiveInfo[];
}
export interface Requirement {
    unmetBy: (problem: Problem) => string | undefined;
}
export declare const needsNetwork: Requirement;
export declare const needsSymmetry: Requirement;
export declare const needsWholeNodes: Requirement;
export declare function nodesOfItem(intervention: Intervention, item: number): number[];
export declare function planOf(intervention: Intervention, choice: Partial<Choice>): number[];
export interface Factory<Options> extends PluginModule {
    (options?: Options): Spec;
}
export declare const auto: Factory<{
    effort?: number | undefined;
}>;
export declare const eliminate: Factory<{
    largest?: number | undefined;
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
    effort?: number | undefined;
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
export declare const adaptiveDegree: Factory<{
    resolution?: number | undefined;
}>;
export interface Eigenpair {
    readonly value: number;
    readonly vector: Float64Array;
}
export interface WarmStart {
    remove: (node: number) => void;
    highest: (isAllowed: (node: number) => boolean) => Work<number | undefined>;
}
export interface EigenKernel {
    value: (removed: Plan) => Work<number>;
    pair: (removed: Plan, start?: Float64Array) => Work<Eigenpair>;
    warmStart?: (pair: Eigenpair) => Work<WarmStart | undefined>;
}
export interface EigenSolver {
    open: (graph: Graph) => EigenKernel;
}
export declare const EigenSolver: Service<EigenSolver>;
export interface Sensitivity {
    readonly value: number;
    readonly gains: Float64Array;
    readonly left: Float64Array;
    readonly right: Float64Array;
}
export interface RadiusKernel {
    value: (plan: Plan) => Work<number>;
    sensitivity: (plan: Plan) => Work<Sensitivity>;
    estimate: (plan: Plan, options?: {
        readonly skipsOwnGains?: boolean;
    }) => Work<Sensitivity>;
}
export interface SpectralRadius {
    open: (intervention: Intervention) => RadiusKernel;
}
export declare const SpectralRadius: Service<SpectralRadius>;
export interface Room {
    readonly size: number;
    readonly budget: number;
    readonly removed?: Plan;
    readonly isPerCost?: boolean;
}
export type Eigenvectors = Pick<Sensitivity, 'value' | 'left' | 'right'>;
export interface BatchRequest extends Room {
    readonly problem: Problem;
    readonly removed: Plan;
    readonly isAllowed: (item: number) => boolean;
    readonly vectors?: () => Work<Eigenvectors>;
    readonly pair: () => Work<Eigenpair>;
    readonly highest: () => Work<number | undefined>;
}
export type SolverStep = readonly Plan[] | undefined | Promise<unknown>;
export type Search<T = void> = Generator<SolverStep, T, ScoredPlan[]>;
export interface BatchSelector {
    select: (request: BatchRequest) => Search<Plan>;
}
export declare const BatchSelector: Service<BatchSelector>;
export interface BatchSettings {
    readonly eigen: EigenSolver;
    readonly radius?: SpectralRadius;
    readonly selector: BatchSelector;
    readonly batch: number;
    readonly resolution?: number;
}
export declare const betweenness: Factory<{
    resolution?: number | undefined;
}>;
export declare const collectiveInfluence: Factory<{
    radius?: number | undefined;
    resolution?: number | undefined;
}>;
export declare const greedyWalk: Factory<{
    length?: number | undefined;
    resolution?: number | undefined;
}>;
export declare const xDegree: Factory<{
    resolution?: number | undefined;
}>;
export declare const dissection: Factory<Record<string, never>>;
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
export declare const simulator: Factory<{
    sense?: "max" | "min" | undefined;
    range?: [number, number] | undefined;
    noisy?: boolean | undefined;
    parameters?: Record<string, z.JSONType> | undefined;
    protocol?: 1 | 2 | undefined;
    timeout?: number | undefined;
    concurrency?: number | undefined;
}>;
export declare const largestComponentSize: Factory<Record<string, never>>;
export declare function paddedToK(problem: Problem, plan: Plan): Plan;
export interface Partition {
    readonly names: readonly string[];
    readonly partOf: Int32Array;
}
export declare function partitionBy(graph: Pick<Graph, 'attributes'>, attribute: string): Partition;
export declare const quota: Factory<{
    attribute: string;
    limit: number;
}>;
export declare const denseEigenSolver: Plugin;
export interface EigenTracker {
    remove: (node: number) => void;
    restore: (node: number) => void;
    pair: () => Work<Eigenpair>;
    highest: (isAllowed: (node: number) => boolean, costs?: ArrayLike<number>) => Work<number | undefined>;
}
export declare function initialSensitivity(radius: SpectralRadius, intervention: Intervention): Work<Sensitivity>;
export declare function leadingPair(solver: EigenSolver, graph: Graph): Work<Eigenpair>;
export declare function trackEigenpair(solver: EigenSolver, graph: Graph): EigenTracker;
export interface Random {
    next: () => number;
    int: (bound: number) => number;
    pick: <T>(items: ArrayLike<T>) => T;
    shuffle: <T>(items: Iterable<T>) => T[];
}
export interface Stage {
    readonly solver: Solver;
    readonly name?: string;
    readonly isPart?: boolean;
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
    readonly canRun: (solver: Solver, objectives?: Stage['objectives']) => boolean;
    readonly run: (stages: readonly Stage[]) => Search<StageResult[]>;
    readonly operator: <T>(kind: OperatorKind<T>, spec: string | Spec) => Work<T>;
    readonly resultFrom: (plans: () => readonly ScoredPlan[]) => void;
    readonly checkpoint: (state: () => unknown) => void;
    readonly resume: () => unknown;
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
export interface QpContext {
    readonly signal: AbortSignal;
    readonly maxNodes: number;
    readonly improved: (answer: QpAnswer) => Search;
    readonly searched: (nodes: number) => void;
    readonly note?: (text: string) => void;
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
export interface GraphEntry extends Pick<SolveOptions, 'cost' | 'edgeCosts' | 'exclude' | 'excludeEdges' | 'immune' | 'testGraph'> {
    readonly name?: string;
    readonly graph: Graph;
}
export interface SolverEntry {
    readonly name?: string;
    readonly solver: string | Solver;
    readonly runs?: number;
    readonly from?: readonly string[];
}
export interface CompareOptions extends Omit<SolveOptions, 'seeds' | 'journal' | 'asOneJob' | 'baselines'> {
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
export type StudyEvent = RunEvent<GraphResult> & Pick<StudyProgress, 'graph' | 'solver' | 'seed'>;
export interface Measures<T = number> {
    readonly hypervolume: T;
    readonly igdPlus: T;
    readonly epsilon: T;
    readonly benefit?: T;
    readonly tested?: T;
    readonly evaluations: T;
    readonly seconds: T;
}
export interface StudyRun extends Measures {
    readonly seed: number;
    readonly front: readonly GraphPlan[];
    readonly proven: boolean;
    readonly stopped: StopReason;
    readonly target?: GraphResult['target'];
    readonly trace?: GraphResult['trace'];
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
    readonly pHolm?: number;
}
export interface GraphOutcome extends Pick<GraphResult, 'graph' | 'labels' | 'network'> {
    readonly name: string;
    readonly cost: string;
    readonly objectives: readonly ObjectiveInfo[];
    readonly test?: Omit<TestOutcome, 'baselines'>;
    readonly measure: 'hypervolume' | 'benefit';
    readonly target?: number;
    readonly front: readonly (GraphPlan & {
        readonly solver: string;
    })[];
    readonly solvers: readonly SolverOutcome[];
    readonly tests: readonly PairTest[];
}
export interface StudyResult {
    readonly format: GraphResult['format'];
    readonly kind: 'study';
    readonly version?: string;
    readonly settings?: Omit<RunSettings, 'solver'>;
    readonly graphs: readonly GraphOutcome[];
    readonly seconds: number;
    readonly stopped: 'finished' | 'aborted' | 'error';
    readonly notes: readonly string[];
}
export interface Study {
    readonly events$: Observable<StudyEvent>;
    readonly progress$: Observable<StudyProgress>;
    readonly result: Promise<StudyResult>;
}
export declare function compare(app: GraphSolver, options: CompareOptions): Study;
export declare function readStudyResult(path: string): Promise<StudyResult>;
export type AnyResult = (GraphResult & {
    readonly kind?: undefined;
}) | StudyResult | Simulation;
export declare function figureSvg(result: AnyResult): Promise<string>;
export type ScoredFront = Pick<GraphResult, 'graph' | 'front' | 'objectives'>;
export declare function frontCsv(result: ScoredFront): string;
export interface PlanChoice {
    readonly budget?: number;
    readonly knee?: boolean;
    readonly lambda?: number;
    readonly ratio?: number;
}
export declare function pickPlan(result: ScoredFront, choice: PlanChoice): GraphPlan;
export declare function reportHtml(result: AnyResult): Promise<string>;
export declare function sketchNetwork(graph: Graph, front: readonly Choice[], immune?: readonly string[], groupBy?: string): NetworkSketch;
export declare function summaryCsv(study: StudyResult): string;
export declare function summaryLatex(study: StudyResult): string;
export interface QueueOptions {
    readonly leaseSeconds?: number;
    readonly onNote?: (note: string) => void;
}
export interface QueueExecutor extends Executor {
    readonly jobsSent: number;
    close: () => Promise<void>;
}
export declare function connectQueue(url: string, { plugins, simulator, ...options }?: Extensions & QueueOptions): Promise<QueueExecutor>;
export interface QueueWorkerOptions {
    readonly stallSeconds?: number;
    readonly onNote?: (note: string) => void;
}
export interface QueueWorker {
    close: () => Promise<void>;
}
export declare function startWorker(url: string, { plugins, simulator, workers, ...options }?: Omit<ExecutionOptions, 'executor'> & QueueWorkerOptions): Promise<QueueWorker>;
export declare function describeRun(graph: Graph, solver: string | Solver, options?: SolveOptions): object;
export interface Checkpoint extends Journal {
    readonly resumed: boolean;
    journalFor: (runKey: string) => Journal;
    close: () => Promise<void>;
}
export interface CheckpointOptions {
    readonly onNote?: (note: string) => void;
}
export declare function openCheckpoint(path: string, purpose: object, { onNote }?: CheckpointOptions): Promise<Checkpoint>;
export type IndicatorAxis = Pick<ObjectiveInfo, 'name' | 'sense' | 'range'>;
export declare function additiveEpsilon(front: readonly FrontPoint[], reference: readonly FrontPoint[], objectives: readonly IndicatorAxis[]): number;
export interface ObjectiveProperties {
    readonly tolerance?: number;
    readonly range?: readonly [number, number];
    close?: () => unknown;
}
export interface Objective extends ObjectiveProperties {
    evaluate: (plan: Plan) => number | Work<number>;
}
export interface AsyncObjective extends ObjectiveProperties {
    evaluate: (plan: Plan) => number | PromiseLike<number>;
    readonly concurrency?: number;
}
export interface BatchObjective extends ObjectiveProperties {
    evaluateBatch: (plans: readonly Plan[]) => ArrayLike<number> | PromiseLike<ArrayLike<number>>;
    readonly batchSize?: number;
    readonly concurrency?: number;
}
export type AnyObjective = Objective | AsyncObjective | BatchObjective;
export interface Archive {
    offer: (scored: ScoredPlan) => boolean;
    plans: () => readonly ScoredPlan[];
}
export type ArchiveFactory = (problem: Problem) => Archive;
export declare const ArchiveFactory: Service<ArchiveFactory>;
export declare function attainmentCurve(fronts: readonly (readonly FrontPoint[])[], objectives: readonly IndicatorAxis[], level: number): FrontPoint[];
export interface StageShares {
    readonly shares?: readonly number[];
}
export declare function chain(...stages: Solver[] | [...Solver[], StageShares]): Solver;
export interface Constraint {
    allows: (plan: Plan) => boolean;
    canAddTo?: (plan: Plan) => (item: number) => boolean;
    upperBound?: (weights: Float64Array) => number;
}
export interface ConstraintContext<S> {
    readonly problem: SearchSpace;
    readonly services: S;
}
export type Needs = Readonly<Record<string, Service<unknown>>>;
export interface Definition<O extends z.ZodType = z.ZodType, N extends Needs = Needs> {
    readonly name: string;
    readonly summary: string;
    readonly options?: O;
    readonly needs?: N;
    readonly parts?: readonly PluginModule[];
}
export type Services<N extends Needs> = {
    readonly [Name in keyof N]: N[Name] extends Service<infer T> ? T : never;
};
export interface ConstraintDefinition<O extends z.ZodType = z.ZodType, N extends Needs = Needs> extends Definition<O, N> {
    readonly hereditary?: boolean;
    create: (context: ConstraintContext<Services<N>>, options: z.output<O>) => Constraint;
}
export interface OptimiserOptions {
    readonly plugins?: readonly Plugin[];
    readonly trusted?: readonly Plugin[];
    readonly replaceable?: readonly string[];
}
export interface Optimiser {
    solve: (problem: ProblemSpec, solver: string | Solver, options?: RunOptions) => Run;
    evaluate: (problem: ProblemSpec, plan: Plan, options?: Pick<RunOptions, 'seed' | 'signal'>) => Promise<FrontEntry['values']>;
    evaluateEach: (problem: ProblemSpec, plans: Iterable<Plan>, options?: Pick<RunOptions, 'seed' | 'signal'>) => AsyncIterable<FrontEntry['values']>;
    check: (solver: string | Solver) => void;
    list: () => CatalogueEntry[];
    service: <T>(service: Service<T>) => T;
    runJob: (job: Job, hooks: JobHooks) => Promise<JobResult>;
}
export declare function createOptimiser(options?: OptimiserOptions): Optimiser;
export declare function createRandom(seed: number): Random;
export declare const noOptions: z.ZodObject<{}, z.core.$strict>;
export type NoOptions = typeof noOptions;
export declare function defineConstraint<O extends z.ZodType = NoOptions, N extends Needs = {}>(definition: ConstraintDefinition<O, N>): Factory<z.input<O>>;
export interface ObjectiveContext<S> {
    readonly problem: SearchSpace;
    readonly random: Random;
    readonly services: S;
    readonly signal: AbortSignal;
}
export interface ObjectiveDefinition<O extends z.ZodType = z.ZodType, N extends Needs = Needs> extends Definition<O, N> {
    readonly sense: Sense | ((options: z.output<O>) => Sense);
    readonly computes?: string;
    readonly noisy?: boolean | ((options: z.output<O>) => boolean);
    readonly costly?: boolean;
    create: (context: ObjectiveContext<Services<N>>, options: z.output<O>) => AnyObjective | Work<AnyObjective> | PromiseLike<AnyObjective>;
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
export type OperatorGuard<T> = (operator: T, context: OperatorContext<unknown>) => T;
export declare function defineOperatorKind<T>(name: string, guard: OperatorGuard<T>): OperatorKind<T>;
export declare function defineService<T>(name: string): Service<T>;
export interface SolverDefinition<O extends z.ZodType = z.ZodType, N extends Needs = Needs> extends Definition<O, N> {
    readonly requires?: readonly Requirement[];
    readonly refines?: boolean;
    readonly anytime?: boolean;
    search: (context: SolverContext<Services<N>>, options: z.output<O>) => Search | AsyncGenerator<SolverStep, void, ScoredPlan[]>;
}
export declare function defineSolver<O extends z.ZodType = NoOptions, N extends Needs = {}>(definition: SolverDefinition<O, N>): Factory<z.input<O>>;
export declare function finish<T>(work: Work<T>): T;
export declare function hypervolume(front: readonly FrontPoint[], objectives: readonly IndicatorAxis[]): number;
export declare function igdPlus(front: readonly FrontPoint[], reference: readonly FrontPoint[], objectives: readonly IndicatorAxis[]): number;
export declare class InputError extends Error {
    readonly name = "InputError";
}
export declare function meetsTarget({ question, objectives }: Pick<Problem, 'question' | 'objectives'>, values: readonly number[]): boolean;
export declare function minimised(values: readonly number[], objectives: readonly Pick<ObjectiveInfo, 'sense'>[]): number[];
export declare function mustBeRun<Y, T, N>(name: string, work: Generator<Y, T, N>): Generator<Y, T, N>;
export declare function needsBenefit(quantity: string): Requirement;
export declare const needsNoConstraints: Requirement;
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
export declare function quantityOf({ name, computes, }: Pick<ObjectiveInfo, 'name' | 'computes'>): string;
export declare function readPipeline(path: string): Promise<Solver>;
export declare function repeat(solver: Solver, options: {
    times?: number;
    over?: Record<string, unknown[]>;
}): Solver;
export declare function roundCost(cost: number): number;
export declare function soleBenefit(objectives: readonly Pick<ObjectiveInfo, 'name'>[]): number | undefined;
export declare function specOf(kind: string): z.ZodType<Spec, string | Spec>;
export declare function union(...stages: Solver[] | [...Solver[], StageShares]): Solver;
export declare function waitFor<T>(promise: Promise<T>): Search<T>;
export interface CheckOptions {
    readonly plugins?: readonly Plugin[];
    readonly simulator?: string | readonly string[];
}
export interface Check {
    readonly name: string;
    readonly run: () => Promise<void>;
}
export declare function archiveChecks(options?: CheckOptions): Check[];
export interface ConstraintCheckOptions extends CheckOptions {
    readonly graph?: Graph;
}
export declare function constraintChecks(constraint: string | Spec, options?: ConstraintCheckOptions): Check[];
export declare function objectiveChecks(objective: string | Spec, options?: CheckOptions): Check[];
export interface SolverCheckOptions extends CheckOptions {
    readonly questions?: readonly ('front' | 'k' | 'budget' | 'target')[];
    readonly constrained?: boolean;
    readonly objective?: string | Spec;
}
export declare function solverChecks(solver: string | Solver, options?: SolverCheckOptions): Check[];
