using System.CommandLine;

namespace LogicNlp.Cli;

internal sealed class TranslateCommand : SentenceCommand
{
    private readonly SentenceInput _input = new();
    private readonly Option<string> _to = new("--to")
    {
        Description = "The language to translate into.",
        HelpName = "LANGUAGE",
        Required = true,
    };
    private readonly Option<string> _max = Count("--max", "Print at most this many translations of a sentence.");
    private readonly Option<bool> _trace = new("--trace") { Description = "Print each step of the parse to standard error." };

    public TranslateCommand(Terminal terminal)
        : base(
            "translate",
            "Translate sentences between two languages of a .gb file.",
            terminal,
            new("--from", "The language of the sentences."))
    {
        _input.AddTo(this);
        Options.Add(_to);
        Options.Add(_max);
        Options.Add(_trace);
        All.Description = "Print every wording of each reading, not only the plainest.";
    }

    public override IReadOnlyList<string> Examples =>
        ["translate examples/principles/languages.gb --from spanish --to english \"Le quiere a Juan\""];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var languages = LoadLanguages(line);
        var (source, target) = (
            (Principles.PrincipleGrammar)WithTokens(Start(Language.Choose(languages, line), line), line),
            languages[line.GetRequiredValue(_to)]);
        var clock = Limits.Clock(line);
        return Run(line, _input.Read(line, Terminal), _input.Path(line), oneByOne: false, (sentence, terminal) =>
        {
            using var time = clock();
            try
            {
                var options = Limits.Within(line, time);
                var traced = options with { Trace = line.GetValue(_trace) ? step => terminal.Report(step.ToString()) : null };
                var wordings = source.Translate(sentence.Text, target, line.GetValue(All), traced);
                foreach (var wording in wordings.Take(CountOf(line.GetValue(_max)) ?? int.MaxValue))
                    terminal.Output.WriteLine(wording);
                if (wordings.Count > 0)
                    return Outcome.Success;
                terminal.Report(NoParse(sentence, source.Parse(sentence.Text, options).Explain()));
                return Outcome.No;
            }
            catch (Exception error) when (Failures.IsExpected(error))
            {
                terminal.Report($"{sentence.Place}: error: {sentence.Shown}: {Failures.Describe(error)}");
                return Outcome.Error;
            }
        });
    }
}
