import { withEnvgen } from "envgen/next";
import type { NextConfig } from "next";

const nextConfig: NextConfig = { cacheComponents: true, partialPrefetching: true };

export default withEnvgen(nextConfig);
