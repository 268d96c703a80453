using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Finds a text whose first parse has a given value. It runs no C# action.</summary>
internal sealed class DcgPrinter(DcgGrammar grammar, Term value, Budget budget)
{
    private const int MostCandidates = 100;

    // A value that no text has must not keep the search going for ever.
    private const long InferencesForAny = 200_000, InferencesPerCell = 2000;

    private readonly DcgProgram _program = grammar.Program;
    private readonly Term _wanted = grammar.Program.Engine.State.HostValues.Admit(Writable(value));

    public string? Print() => Within(Written) ?? Within(limits => grammar.Express(_wanted, limits));

    /// <summary>A span says where the value was, so any will do; and a decimal keeps all its digits.</summary>
    private static Term Writable(Term value) => Recursion.Run<Term, Term>(value, part => part switch
    {
        _ when SpanGoal.IsSpan(part) => new(new Variable()),
        FloatTerm number => new(Decimals.Lossless(number)),
        Compound { HasHostValue: true } node => new(node.Items, node.Functor.Apply),
        _ => new(part),
    });

    private static string Tidy(List<string> words)
    {
        var text = new StringBuilder();
        foreach (var (index, word) in words.Index())
        {
            var isJoined = index == 0 || word is ")" or "]" or "," or ";" or ":" or "." or "?" || words[index - 1] is "(" or "[";
            text.Append(isJoined ? "" : " ").Append(word);
        }
        return text.ToString();
    }

    private string? Within(Func<ParseOptions, IEnumerable<string>> candidates)
    {
        var allowance = new QueryOptions { InferenceLimit = InferencesForAny + (InferencesPerCell * ((_wanted as Compound)?.Size ?? 0)) };
        var limits = new ParseOptions { Within = new Budget(allowance, budget) { IsProbe = true } };
        try
        {
            return candidates(limits).Take(MostCandidates).FirstOrDefault(text => ParsesBack(text, limits));
        }
        catch (Exception error) when (error is PrologException { IsOutOfSpace: false } or LimitException { Kind: LimitKind.Inferences })
        {
            budget.Check();
            return null;
        }
    }

    private IEnumerable<string> Written(ParseOptions limits)
    {
        var items = new Variable();
        if (_program.WritingGoal(grammar.Start, items) is not { } goal)
            yield break;
        foreach (var machine in _program.Engine.Solve(Goals.And(Goals.Unify(grammar.Value, _wanted), goal), Atoms.Tuple[items], limits))
        {
            var words = Solutions.Values(machine)[0].Substitute(_ => _program.AnyItem).ListItems(out _).ConvertAll(_program.Spell);
            var isOfCharacters = _program.ReadsCharacters || grammar.Tokeniser.KeepsSpace;
            yield return isOfCharacters ? string.Concat(words).Trim() : Tidy(words);
            yield return string.Join(isOfCharacters ? "" : " ", words);
        }
    }

    private bool ParsesBack(string text, ParseOptions limits) =>
        grammar.Solve(grammar.Read(text, exact: false), limits).Select(machine => machine.Unify(machine.Argument(machine.Kept, 0), _wanted))
            .FirstOrDefault();
}
