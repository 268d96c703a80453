using System.Text;

namespace LogicNlp.Atn;

/// <summary>
/// Collects a network written in C#. It means just what its text does, which <see cref="ToString"/> gives and errors refer to.
/// </summary>
public sealed class AtnBuilder
{
    private readonly StringBuilder _states = new();
    private readonly StringBuilder _rest = new();
    private readonly Dictionary<string, HostPredicate> _functions = [];

    /// <summary>Adds a state with its arcs, in the order in which they are tried. The first state is the start.</summary>
    public void State(string name, params IReadOnlyList<Arc> arcs)
    {
        _states.Append("\n  (").Append(AtnForm.Escape(name)).AppendJoin("", arcs.Select(arc => $"\n    {arc}")).Append(')');
        foreach (var (key, function) in arcs.SelectMany(arc => arc.Forms).SelectMany(form => form.Functions))
            _functions[key] = function;
    }

    /// <summary>Adds an entry for a word, which may have several.</summary>
    /// <param name="word">The word.</param>
    /// <param name="category">Its category.</param>
    /// <param name="features">Each is a name, or <c>name=value</c>.</param>
    /// <param name="root">Its root form, if that is another.</param>
    public void Lex(string word, string category, IEnumerable<string>? features = null, string? root = null)
    {
        var list = string.Join(
            ' ',
            (features ?? []).Select(feature =>
                feature.Split('=', 2) is [var name, var value]
                    ? $"({AtnForm.Escape(name)} {AtnForm.Escape(value)})"
                    : AtnForm.Escape(feature)));
        _rest.Append(
            null,
            $"(lex {AtnForm.Escape(word)} {AtnForm.Escape(category)} ({list}){(root is null ? "" : " " + AtnForm.Escape(root))})\n");
    }

    /// <summary>Adds Prolog clauses for the arcs to call.</summary>
    public void IncludeProlog(string text) => _rest.Append("(prolog ").Append(SExpression.Quoted(text)).Append(")\n");

    /// <summary>Makes a grammar of all that has been added.</summary>
    /// <exception cref="SourceException">The network has errors.</exception>
    public AtnGrammar Build(GrammarOptions? options = null)
    {
        options ??= new GrammarOptions();
        return AtnGrammar.Load(
            new SourceText(ToString(), nameof(AtnBuilder)),
            options with
            {
                Functions = options.Functions.Concat(_functions).ToDictionary(),
            });
    }

    /// <summary>The network as an .atn file.</summary>
    public override string ToString() => $"(defatn{_states})\n{_rest}";
}
