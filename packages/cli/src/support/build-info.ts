// Values that the build script defines.
declare const __VERSION__: string;
declare const __BUILD_ID__: string;
declare const __PRETTIER_VERSION__: string;

export const VERSION = __VERSION__;

/** A digest of envgen's own code and of the versions that it was built against. */
export const BUILD_ID = __BUILD_ID__;

/** The version of prettier whose default style the runtime copy is shipped in. */
export const COPY_STYLE = __PRETTIER_VERSION__;
