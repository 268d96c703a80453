using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace LogicNlp.Testing;

/// <summary>Data and peer systems that are not part of the project. Each is found by an environment variable.</summary>
internal static partial class Outside
{
    /// <summary>A folder with papers/, nltk/ and iso/.</summary>
    public const string Data = "LOGICNLP_DATA";

    /// <summary>The folder of GNU Prolog's example programs, ExamplesPl.</summary>
    public const string Classics = "LOGICNLP_CLASSICS";

    public const string Swi = "LOGICNLP_SWIPL";

    /// <summary>The folder Tests of SWI-Prolog's own suite.</summary>
    public const string SwiTests = "LOGICNLP_SWI_TESTS";

    public const string Gnu = "LOGICNLP_GPROLOG";

    /// <summary>A Python that has NLTK.</summary>
    public const string Python = "LOGICNLP_PYTHON";

    /// <summary>A Python that has Dask's package distributed.</summary>
    public const string Dask = "LOGICNLP_DASK";

    public static readonly string[] ClassicNames =
        "boyer browse cal chat_parser crypt ham meta_qsort nand nrev poly_10 qsort queens queensn query sendmore tak zebra".Split(' ');

    /// <summary>The project's root folder.</summary>
    public static string Root => field ??= FindRoot(AppContext.BaseDirectory);

    public static string? Find(string variable) => Environment.GetEnvironmentVariable(variable) is { Length: > 0 } value ? value : null;

    public static string Get(string variable) => Find(variable) ?? throw new InvalidOperationException($"Set {variable}.");

    public static string DataFile(string name) => Path.Combine(Get(Data), name);

    /// <summary>A classic program without its driver, and with other names for those that some system has built in.</summary>
    public static string Classic(string name)
    {
        var text = File.ReadAllText(Path.Combine(Get(Classics), $"{name}.pl"), Encoding.Latin1)
            .Replace(":- include(common).", "get_cpu_time(T) :- statistics(runtime, [T|_]).", StringComparison.Ordinal)
            .Replace("query(fail)", "query(false)", StringComparison.Ordinal);
        text = StringPredicate().Replace(text, "question(");
        return name == "nrev" ? text.Replace("\tappend(", "\tmy_append(", StringComparison.Ordinal) : text;
    }

    /// <summary>Runs a program to its end, which must have this exit status if one is given, and gives its standard output.</summary>
    public static string Run(string program, IEnumerable<string> arguments, string input = "", int? status = 0, string? folder = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder,
            Environment = { ["LC_ALL"] = "C.UTF-8" },
        };
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        return status is null || process.ExitCode == status
            ? output.Result
            : throw new InvalidOperationException($"{program} exited with {process.ExitCode}: {errors.Result}");
    }

    /// <summary>What SWI-Prolog prints when it loads the program and proves the goal.</summary>
    public static string RunSwi(string program, string goal)
    {
        using var file = new TemporaryFile("program.pl", program);
        return Run(Get(Swi), ["-q", "--on-warning=print", "-g", goal, "-t", "halt", file.Path]);
    }

    /// <summary>What GNU Prolog prints, after its banner.</summary>
    public static string RunGnu(string program, string goal)
    {
        using var file = new TemporaryFile("program.pl", program);
        return Run(Get(Gnu), ["--consult-file", file.Path, "--entry-goal", goal, "--entry-goal", "halt"]);
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "LogicNlp.sln")) ? folder : FindRoot(Directory.GetParent(folder)!.FullName);

    [GeneratedRegex(@"^string\(|\bstring\((?=X\))", RegexOptions.Multiline)]
    private static partial Regex StringPredicate();
}

/// <summary>A file in a folder of its own, which is removed afterwards.</summary>
internal sealed class TemporaryFile : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("logicnlp");

    public TemporaryFile(string name, string text, Encoding? encoding = null)
    {
        Path = System.IO.Path.Combine(_folder.FullName, name);
        File.WriteAllText(Path, text, encoding ?? new UTF8Encoding(false));
    }

    public string Path { get; }

    public void Dispose() => _folder.Delete(recursive: true);
}
