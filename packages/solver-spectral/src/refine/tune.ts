export const P = (name: string, value: number): number => Number(process.env[name] ?? value);
