packages:
  - packages/*
  - editors/vscode
  - fixtures
  - bench

# Otherwise pnpm would install Next.js here, which is only an optional peer.
autoInstallPeers: false
