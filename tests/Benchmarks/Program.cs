using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using LogicNlp.Benchmarks;
using Perfolizer.Horology;

// With --quick each benchmark checks its answers on a small load, and its figures mean nothing.
var quick = args.Contains("--quick");
Effort.IsQuick = quick;
var groups = new Dictionary<string, Action>
{
    ["prolog"] = () => ClassicPrograms.Run(quick),
    ["large"] = () => LargePrograms.Run(quick),
    ["puzzles"] = () => Puzzles.Run(quick),
    ["workloads"] = () => Workloads.Run(quick),
    ["start-up"] = () => Workloads.StartUp(quick),
    ["combinators"] = () => InProcess<Combinators>(Job.ShortRun.WithWarmupCount(5)),
    ["typed"] = () => InProcess<TypedParsing>(Job.ShortRun.WithWarmupCount(6).WithIterationCount(10)),
    ["conditions"] = () => InProcess<Conditions>(Job.ShortRun.WithWarmupCount(5)),
    ["growth"] = () => InProcess<ChartGrowth>(Job.ShortRun),
    ["parse"] = () => Suites.Run(quick),
    ["memory"] = () => Memory.Run(quick),
    ["limits"] = () => Limits.Run(quick),
    ["embedding"] = () => Embedding.Run(quick),
    ["networks"] = () => InProcess<Networks>(Job.ShortRun),
    ["matching"] = () => InProcess<RuleMatching>(Job.ShortRun.WithIterationTime(TimeInterval.FromMilliseconds(100)).WithIterationCount(5)),
    ["phrases"] = () => InProcess<PhraseLexicons>(Job.ShortRun.WithWarmupCount(5).WithIterationCount(10)),
    ["metagrammar"] = () => InProcess<MetagrammarExpansion>(Job.ShortRun.WithWarmupCount(5).WithIterationCount(10)),
    ["principles"] = () => InProcess<Constraints>(Job.ShortRun),
    ["treebank"] = () => InProcess<TreebankParsing>(Job.ShortRun.WithWarmupCount(1)),
    ["vectors"] = () => InProcess<VectorWidths>(Job.ShortRun),
};
var chosen = args.Where(argument => argument != "--quick").ToList();
if (!chosen.TrueForAll(groups.ContainsKey))
{
    Console.Error.WriteLine($"usage: [--quick] [{string.Join(" | ", groups.Keys)}]...");
    return 2;
}
foreach (var name in chosen.Count > 0 ? chosen : [.. groups.Keys])
    groups[name]();
return 0;

void InProcess<T>(Job full)
{
    var job = (quick ? Job.Dry : full).WithToolchain(InProcessEmitToolchain.Instance);
    var summary = BenchmarkRunner.Run<T>(
        DefaultConfig.Instance.AddJob(job).WithArtifactsPath(Path.Combine(Outside.Root, "artifacts", "benchmarks")));
    if (summary.Reports.IsEmpty || summary.Reports.Any(report => !report.Success))
        throw new InvalidOperationException($"{typeof(T).Name} failed.");
}
