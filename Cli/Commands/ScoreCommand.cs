using System.CommandLine;
using System.Globalization;

namespace LogicNlp.Cli;

internal sealed class ScoreCommand : SentenceCommand
{
    private readonly Argument<string[]> _trees = InduceCommand.TreeFiles();

    public ScoreCommand(Terminal terminal)
        : base("score", "Compare a grammar's first analyses with the right trees, by labelled precision and recall.", terminal) =>
        Arguments.Add(_trees);

    public override IReadOnlyList<string> Examples => ["score examples/attachment.pcfg examples/corpus/owls.mrg"];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var (grammar, clock) = (LoadParser(line), Limits.Clock(line));
        var trees =
            from path in line.GetRequiredValue(_trees)
            from tree in Treebank.Read(SourceText.FromFile(path)).Index()
            select (Place: $"{path}: tree {tree.Index + 1}", Gold: Treebank.Simplify(tree.Item));
        var (total, sentences, parsed, adding) = (default(BracketScore), 0, 0, new Lock());
        var outcome = Run(line, trees, null, oneByOne: false, (each, terminal) =>
        {
            using var time = clock();
            var (tree, result) = Parse(grammar, each.Gold, Limits.Within(line, time), reason => terminal.Report($"{each.Place}: {reason}"));
            var score = BracketScore.Of(each.Gold, tree);
            lock (adding)
                (total, sentences, parsed) = (total.Add(score), sentences + 1, parsed + (tree is null ? 0 : 1));
            return result;
        });
        if (sentences == 0)
            throw new SourceException(new Diagnostic(Severity.Error, "expected at least one tree", line.GetRequiredValue(_trees)[0]));
        var (precision, recall) = (100 * total.Precision, 100 * total.Recall);
        Terminal.Output.WriteLine(string.Create(
            CultureInfo.InvariantCulture,
            $"{parsed} of {sentences} parsed; precision {precision:F1}, recall {recall:F1}, F1 {100 * total.F1:F1}"));
        return outcome;
    }

    private static (Tree? Tree, Outcome Outcome) Parse(Grammar grammar, Tree gold, ParseOptions options, Action<string> report)
    {
        try
        {
            var result = grammar.Parse([.. gold.Leaves().Select(word => word.Label)], options with { Exact = true });
            if (result.FirstOrDefault()?.Tree is not { } tree)
            {
                report(Reason(result.Explain()));
                return (null, Outcome.No);
            }
            return tree.Leaves().Count() == result.Words.Count
                ? (tree, Outcome.Success)
                : throw Errors.Grammar("the leaves of the grammar's tree are not the words");
        }
        catch (Exception error) when (Failures.IsExpected(error))
        {
            report($"error: {Failures.Describe(error)}");
            return (null, Outcome.Error);
        }
    }
}
