/** Made by scripts/decoders.mjs. */
declare module 'basis-transcoder' {
  export interface Ktx2File {
    isValid(): boolean;
    isETC1S(): boolean;
    isUASTC(): boolean;
    getWidth(): number;
    getHeight(): number;
    getLevels(): number;
    getHasAlpha(): boolean;
    startTranscoding(): boolean;
    getImageTranscodedSizeInBytes(level: number, layer: number, face: number, format: number): number;
    transcodeImage(
      out: Uint8Array,
      level: number,
      layer: number,
      face: number,
      format: number,
      alphaForOpaqueFormats: number,
      channel0: number,
      channel1: number,
    ): boolean;
    close(): void;
    delete(): void;
  }

  /** The part of Basis Universal's interface that is used here. */
  export interface Basis {
    initializeBasis(): void;
    KTX2File: new (bytes: Uint8Array) => Ktx2File;
  }

  export default function createTranscoder(options: {
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
  }): Promise<Basis>;
}

/** The transcoder's WebAssembly, in base64. */
declare module 'basis-wasm' {
  const base64: string;
  export default base64;
}
