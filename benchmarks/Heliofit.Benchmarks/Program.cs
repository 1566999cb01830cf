using BenchmarkDotNet.Running;
using Heliofit.Benchmarks;

BenchmarkRunner.Run<SatelliteDay>(args: args);
