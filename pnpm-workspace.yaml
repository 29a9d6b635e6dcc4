packages:
  - packages/*
  - fixtures
  - bench
