type SceneErrorCode = 'invalid-value' | 'invalid-data' | 'invalid-geometry' | 'invalid-expression' | 'ambiguous-data' | 'unsupported' | 'spatial-reference' | 'out-of-range' | 'limit-exceeded' | 'not-found' | 'load-failed' | 'callback-failed' | 'worker-failed' | 'render-failed' | 'webgl-unavailable' | 'context-lost';
declare class SceneError extends Error {
    readonly name = "SceneError";
    readonly code: SceneErrorCode;
    constructor(code: SceneErrorCode, message: string, options?: ErrorOptions);
    static from(cause: unknown, code: SceneErrorCode, context?: string): SceneError;
}
export { SceneError };
export type { SceneErrorCode };
