namespace LogicNlp.Logic.Tests;

/// <summary>What a program may do to files and to its environment, and that it does so only for its own engine.</summary>
public sealed class FileAccessTests
{
    private static readonly EngineOptions Allowed = new() { AllowFiles = true };

    public static TheoryData<string> Guarded =>
    [
        "exists_file(a)", "exists_file('')", "exists_directory(a)", "access_file(a, read)", "can_open_file(a, read)", "same_file(a, a)",
        "size_file(a, _)", "time_file(a, _)", "read_link(a, _, _)", "directory_files(a, _)", "directory_member(a, _, [])",
        "delete_file(a)", "rename_file(a, b)", "make_directory(a)", "make_directory_path(a)", "delete_directory(a)",
        "delete_directory_contents(a)", "delete_directory_and_contents(a)", "copy_file(a, b)", "copy_directory(a, b)",
        "link_file(a, b, symbolic)", "link_file(a, b, hard)", "chmod(a, 0)", "chmod(a, +x)", "set_time_file(a, [modified(_)], [])",
        "set_time_file(a, [], [modified(now)])", "tmp_file(a, _)", "tmp_file_stream(text, _, _)", "'$create_private_file'(a)",
        "working_directory(D, D)", "chdir(a)", "unix(cd(a))", "unix(access(a, 0))", "absolute_file_name(a, _)",
        "absolute_file_name('/a', _, [access(read)])", "relative_file_name(a, b, _)", "file_name_to_url(a, _)",
        "expand_file_name(*, _)", "expand_file_name(~, _)", "expand_file_name('$PATH', _)",
        "getenv('PATH', _)", "setenv(a, b)", "unsetenv(a)",
        "read_file_to_string(a, _, [])", "read_file_to_codes(a, _, [])", "read_file_to_terms(a, _, [])", "phrase_from_file([], a)",
        "csv_read_file(a, _)", "csv_read_file_row(a, _, [])", "csv_write_file(a, [])", "see(a)", "tell(a)", "append(a)",
        "compile(a)", "reconsult(a)",
    ];

    [Theory]
    [MemberData(nameof(Guarded))]
    public void FilesAndTheEnvironmentNeedPermission(string goal)
    {
        using var engine = new Engine();
        Assert.StartsWith("permission_error(open,source_sink,", engine.Answers(goal), StringComparison.Ordinal);
    }

    [Fact]
    public void NamesAloneNeedNoPermission()
    {
        using var engine = new Engine();
        Assert.Equal(
            "D = a, B = 'b.pl', E = pl, P = 'a/b.pl'",
            engine.Answers(
                "file_directory_name('a/b.pl', D), file_base_name('a/b.pl', B), file_name_extension(_, E, B), "
                + "directory_file_path(D, B, P), wildcard_match('*.pl', P), \\+ is_absolute_file_name(P)"));
    }

    [Fact]
    public void EachEngineHasItsOwnWorkingDirectory()
    {
        using var file = new TemporaryFile("only_here.txt", "found");
        using var moved = new Engine(Allowed);
        using var other = new Engine(Allowed);
        var (ofProcess, ofOther) = (Environment.CurrentDirectory, other.Answers("working_directory(D, D)"));
        var name = new Atom(Path.GetFileName(file.Path));

        Assert.True(moved.Prove(new Compound("chdir", Path.GetDirectoryName(file.Path)!)));

        Assert.Equal("S = \"found\"", moved.Answers($"read_file_to_string({name}, S, [])"));
        Assert.False(other.Prove(new Compound("exists_file", name)));
        Assert.Equal(ofOther, other.Answers("working_directory(D, D)"));
        Assert.Equal(ofProcess, Environment.CurrentDirectory);
    }

    [Fact]
    public void EachEngineHasItsOwnEnvironment()
    {
        using var changed = new Engine(Allowed);
        using var other = new Engine(Allowed);
        Assert.True(changed.Prove("setenv('LOGICNLP_OWN', a), unsetenv('PATH'), getenv('LOGICNLP_OWN', a), \\+ getenv('PATH', _)"));
        Assert.True(other.Prove("\\+ getenv('LOGICNLP_OWN', _), getenv('PATH', _)"));
        Assert.Null(Environment.GetEnvironmentVariable("LOGICNLP_OWN"));
    }

    [Fact]
    public void TemporaryFilesGoWithTheirEngine()
    {
        using var output = new StringWriter();
        using (var engine = new Engine(Allowed with { Output = output }))
        {
            Assert.True(engine.Prove("tmp_file_stream(text, File, _), write(File)"));
            Assert.True(File.Exists(output.ToString()));
        }
        Assert.False(File.Exists(output.ToString()));
    }

    [Fact]
    public void WhatAGrammarLeavesUnreadOutlivesTheFile()
    {
        using var file = new TemporaryFile("input.txt", new string('a', 10_000));
        using var engine = new Engine(Allowed);
        Assert.Equal("N = 9999", engine.Answers($"phrase_from_file(([_], remainder(_R)), {new Atom(file.Path)}), length(_R, N)"));
    }

    [Fact]
    public void MainIsThereOnRequest()
    {
        using var output = new StringWriter();
        using var engine = Prolog.Load("main(Arguments) :- print(Arguments).", new EngineOptions { Output = output });
        Assert.Equal("existence_error(procedure,main/0)", engine.Answers("main"));
        Assert.True(engine.Prove("use_module(library(main)), set_prolog_flag(argv, [a, '-b']), call(main)"));
        Assert.Equal("[a,'-b']", output.ToString());
    }

    /// <summary>The example in SWI-Prolog's manual for date_time_stamp/2: in Amsterdam that night had no 2 o'clock.</summary>
    [Theory]
    [InlineData(1, "O = -3600, D = false, S = 1332633600.0")]
    [InlineData(2, "O = -7200, D = true, S = 1332637200.0")]
    [InlineData(3, "O = -7200, D = true, S = 1332637200.0")]
    public void TheEnginesOwnTimeZoneIsTheLocalOne(int hour, string expected)
    {
        using var engine = new Engine(Allowed);
        Assert.True(engine.Prove("setenv('TZ', 'Europe/Amsterdam')"));
        Assert.Equal(expected, engine.Answers($"date_time_stamp(date(2012, 3, 25, {hour}, 0, 0, O, _, D), S)"));
    }
}
