using System.Text.Json.Nodes;

namespace LogicNlp.Cli.Tests;

public sealed class CorpusTests
{
    [Fact]
    public void JsonHasStructureAndLineNumbers()
    {
        using var grammar = new TemporaryFile("rules.txt", """
            S[SEM=(?a + end), AGR=[N=3, +F]] -> W[SEM=?a, NUM=sg] C
            C[LOOP=(1)[SELF->(1)]] ->
            W[SEM=(x, 'y z'), NUM=sg] -> 'barn owl'
            W[NUM=pl] -> 'owls'
            """);
        var run = Invocation.WithInput(
            "barn owl\n\nowls\n", "parse", grammar.Path, "--formalism", "fcfg", "--format", "jsonl", "--show", "AGR.N", "--separator", "|");
        var lines = run.Output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)!).ToList();
        Assert.Equal([1, 3], lines.Select(line => (int)line["line"]!));
        var analysis = lines[0]["analyses"]![0]!;
        Assert.Equal("""["3"]""", analysis["shown"]!.ToJsonString());
        Assert.Equal("""["x","y z","end"]""", analysis["nodes"]![0]!["features"]!["SEM"]!.ToJsonString());
        Assert.True((bool)analysis["nodes"]![0]!["features"]!["AGR"]!["F"]!);
        Assert.Equal("barn owl", (string?)analysis["nodes"]![3]!["word"]);
        Assert.Equal("""{"value":"pl","start":0,"end":1}""", lines[1]["clashes"]![0]!["found"]!.ToJsonString());
    }

    [FactWith(Outside.Dask)]
    public void DaskGivesTheOutputOfOneProcessThoughAWorkerIsLost()
    {
        string[] kinds = ["owls watch mice", "", "mice watch owls in barns", "watch owls", "owls watch herons"];
        var corpus = string.Concat(Enumerable.Range(0, 120).Select(i => $"{kinds[i % kinds.Length]}\n"));
        string[] arguments = ["parse", Path.Combine(Outside.Root, "examples", "attachment.pcfg"), "--format", "jsonl"];
        using var driver = new TemporaryFile("driver.py", """
            import os, signal, sys
            sys.dont_write_bytecode = True
            os.environ["PYTHONDONTWRITEBYTECODE"] = "1"
            sys.path.insert(0, sys.argv[1])
            from distributed import Client, LocalCluster
            from parse_with_dask import parse

            if __name__ == "__main__":
                signal.alarm(240)
                cluster = LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0")
                with cluster, Client(cluster) as client:
                    workers = client.run(os.getpid)
                    for number, (output, _, _) in enumerate(parse(client, sys.argv[2:], sys.stdin.buffer, part_size=15)):
                        if number == 1:
                            os.kill(min(workers.values()), signal.SIGKILL)
                        sys.stdout.buffer.write(output)
                    assert min(workers.values()) not in client.run(os.getpid).values()
            """);
        string[] command = [driver.Path, Path.Combine(Outside.Root, "examples", "corpus"), "dotnet", typeof(Tool).Assembly.Location];
        var spread = Outside.Run(Outside.Get(Outside.Dask), [.. command, .. arguments], corpus, folder: Path.GetDirectoryName(driver.Path));
        Assert.Equal(Invocation.WithInput(corpus, arguments).Output, spread);
    }
}
