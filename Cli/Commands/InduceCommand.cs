using System.CommandLine;

namespace LogicNlp.Cli;

internal sealed class InduceCommand : ToolCommand
{
    private readonly Argument<string[]> _trees = TreeFiles();

    private readonly Option<string> _rare = new("--rare")
    {
        Description = "Words that occur at most this often become stand-ins for unknown words. The default is 1.",
        HelpName = "N",
    };

    private readonly Option<bool> _raw = new("--raw") { Description = "Keep traces, function tags and indexes." };

    public InduceCommand(Terminal terminal)
        : base("induce", "Make a .pcfg grammar of bracketed trees.", terminal, hasLimits: false)
    {
        LimitOptions.Require(_rare, "a whole number", text => GrammarCommand.CountOf(text) is not null);
        Arguments.Add(_trees);
        Options.Add(_rare);
        Options.Add(_raw);
    }

    public override IReadOnlyList<string> Examples => ["induce examples/corpus/owls.mrg"];

    public static Argument<string[]> TreeFiles() =>
        new("TREES") { Description = "Files of trees in the Penn Treebank's brackets.", Arity = ArgumentArity.OneOrMore };

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var trees = line.GetRequiredValue(_trees).Select(SourceText.FromFile).SelectMany(Treebank.Read);
        var rare = GrammarCommand.CountOf(line.GetValue(_rare)) ?? 1;
        Terminal.Output.Write(Treebank.Induce(line.GetValue(_raw) ? trees : trees.Select(Treebank.Simplify), rare));
        return Outcome.Success;
    }
}
