using System.Diagnostics;

namespace LogicNlp.Cli.Tests;

/// <summary>The tool as a process of its own, on the pipes and terminals that Python can set up.</summary>
public sealed class ProcessTests
{
    private const string Opening = """
        import fcntl, os, pty, select, signal, struct, subprocess, sys, termios, time
        tool = ["dotnet", sys.argv[1]]
        signal.alarm(120)

        """;

    [FactWith(Outside.Python)]
    public void NonBlockingPipesLoseNothing() => Assert.Equal("0 1000000 hello\n", Python("""
        (source, feed), (drain, sink) = os.pipe(), os.pipe()
        os.set_blocking(source, False), os.set_blocking(sink, False)
        goal = "forall(between(1, 100000, _), write('123456789 ')), read(X), write(X)"
        child = subprocess.Popen([*tool, "run", "-g", goal], stdin=source, stdout=sink)
        while select.select([], [sink], [], 0)[1] and child.poll() is None:
            time.sleep(0.05)
        os.close(sink)
        time.sleep(0.2)
        with os.fdopen(drain) as output:
            filler = output.read(1000000)
            time.sleep(0.2)
            os.write(feed, b"hello.\n")
            last = output.read()
        print(child.wait(), len(filler), last)
        """));

    [Fact]
    public void TheCompiledTierInterpretsWhereNoILCanBeMade()
    {
        using var settings = new TemporaryFile("no-il.runtimeconfig.json", """
            { "runtimeOptions": {
                "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" },
                "configProperties": { "System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported": false } } }
            """);
        var start = new ProcessStartInfo("dotnet", [
            "exec", "--runtimeconfig", settings.Path, typeof(Tool).Assembly.Location, "run",
            Path.Combine(Outside.Root, "examples/queens.pl"),
            "--tier", "compiled", "-g", "aggregate_all(count, queens(8, _), N), print(N)"]);
        start.RedirectStandardOutput = true;
        using var process = Process.Start(start)!;
        Assert.Equal("92", process.StandardOutput.ReadToEnd());
    }

    [FactWith(Outside.Python)]
    public void ProcessesAppendToOneFile()
    {
        using var log = new TemporaryFile("log.txt", "");
        Python($"""
            goal = "open('{log.Path}', append, S), forall(between(1, 20000, _), (write(S, x), flush_output(S))), close(S)"
            for child in [subprocess.Popen([*tool, "run", "-g", goal]) for _ in range(2)]:
                child.wait()
            """);
        Assert.Equal(40_000, new FileInfo(log.Path).Length);
    }

    [TheoryWith(Outside.Python)]
    [InlineData("real", "link.gde")]
    [InlineData(".", "shortcut/link.gde")]
    public void WritingThroughALinkChangesOnlyItsTarget(string folder, string path)
    {
        using var bystander = new TemporaryFile("target.gde", "; not this one");
        var root = Path.GetDirectoryName(bystander.Path)!;
        var inner = Directory.CreateDirectory(Path.Combine(root, "deep", "real")).FullName;
        var target = Path.Combine(root, "deep", "target.gde");
        File.WriteAllText(target, "FEATURE A {+, -}\n");
        File.CreateSymbolicLink(Path.Combine(inner, "link.gde"), "../target.gde");
        File.CreateSymbolicLink(Path.Combine(inner, "link.gde.bak"), bystander.Path);
        Directory.CreateSymbolicLink(Path.Combine(root, "shortcut"), inner);
        Python($$"""
            subprocess.run([*tool, "gde", "{{path}}"], cwd="{{(folder == "." ? root : inner)}}",
                           input=b"input FEATURE B {+, -}\nwrite\n", check=True)
            """);
        Assert.Contains("FEATURE B", File.ReadAllText(target), StringComparison.Ordinal);
        Assert.Equal("; not this one", File.ReadAllText(bystander.Path));
        Assert.Equal("FEATURE A {+, -}\n", File.ReadAllText(Path.Combine(inner, "link.gde.bak")));
        Assert.NotNull(new FileInfo(Path.Combine(inner, "link.gde")).LinkTarget);
    }

    [TheoryWith(Outside.Python)]
    [InlineData("repl", "xterm", 0, "member(X, [6*7, b]).\\n;\\nread(Y).\\nsaid(it).\\n", "Y = said(it)")]
    [InlineData("repl", "dumb", 80, "member(X,\\n[a, 6*7]).\\n;\\n", "X = 6*7")]
    [InlineData("gde", "xterm", 0, "help\\n", "parses the last sentence again")]
    [InlineData("gde", "dumb", 80, "help\\n", "parses the last sentence again")]
    public void APlainTerminalWorks(string command, string name, int size, string typed, string expected)
    {
        var screen = Python($"""
            person, device = pty.openpty()
            fcntl.ioctl(device, termios.TIOCSWINSZ, struct.pack("4H", {size}, {size}, 0, 0))
            child = subprocess.Popen([*tool, "{command}"], stdin=device, stdout=device, stderr=device, env=dict(os.environ, TERM="{name}"))
            screen = b""
            while b"leaves" not in screen:
                screen += os.read(person, 4096)
            os.write(person, b"{typed}\x04")
            while child.poll() is None or select.select([person], [], [], 0)[0]:
                screen += os.read(person, 4096) if select.select([person], [], [], 0.1)[0] else b""
            print(child.wait(), screen.decode())
            """);
        Assert.StartsWith("0 ", screen, StringComparison.Ordinal);
        Assert.Contains(expected, screen, StringComparison.Ordinal);
    }

    private static string Python(string script) =>
        Outside.Run(Outside.Get(Outside.Python), ["-c", Opening + script, typeof(Tool).Assembly.Location]);
}
