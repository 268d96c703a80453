using System.Text;

namespace LogicNlp.Atn;

/// <summary>
/// Makes symbols equal whatever their case, and lets them print as written. One with a single spelling is an atom. One with
/// several has a mark for each, of which it sets its own and leaves the others open, so that all its spellings unify.
/// </summary>
internal sealed class SymbolTable
{
    private const string Marked = "$symbol";

    private readonly Dictionary<string, List<string>> _spellings = new(StringComparer.OrdinalIgnoreCase);

    public int Count { get; private set; }

    public bool HasVariants => Count > _spellings.Count;

    /// <summary>The value of a symbol in the grammar's text.</summary>
    public Term Add(string text)
    {
        if (NumberWords.ValueOf(text) is { } number)
            return number;
        if (!_spellings.TryGetValue(text, out var spellings))
            _spellings[text] = spellings = [];
        if (!spellings.Contains(text))
        {
            spellings.Add(text);
            Count++;
        }
        return Value(text);
    }

    public Term Value(string text)
    {
        if (_spellings.GetValueOrDefault(text) is not { Count: > 1 } spellings)
            return Usual(text);
        return new Compound(
            Marked, spellings[0], Term.List(spellings.Select(spelling => spelling == text ? (Term)spelling : new Variable())));
    }

    /// <summary>The one term that stands for all its spellings, as in the input.</summary>
    public Term Usual(string text) => NumberWords.ValueOf(text) ?? _spellings.GetValueOrDefault(text)?[0] ?? text;

    /// <summary>A value for the world outside, in which symbols are atoms.</summary>
    public static Term Export(Term value) => Rewrite(value, term => term switch
    {
        Compound(Marked, [var usual, var marks]) => marks.ListItems(out _).Find(mark => mark is Atom) ?? usual,
        _ => null,
    });

    public Term Import(Term value) => Rewrite(value, term => term switch
    {
        Atom("false" or "null" or "[]") => Atoms.Nil,
        Atom(var name) => Value(name == "true" ? "t" : name),
        _ => null,
    });

    /// <summary>Another grammar's value, in which an atom that is one of a symbol's spellings stands for them all.</summary>
    public Term Respell(Term value) =>
        Rewrite(value, term => term is Atom(var name) && _spellings.GetValueOrDefault(name)?.Contains(name) == true ? Value(name) : null);

    /// <summary>An exported value in Lisp's notation.</summary>
    public static string Write(Term value)
    {
        TermWriter.RequireWritable(value);
        var text = new StringBuilder();
        var names = new Dictionary<Variable, int>();
        var pending = new Stack<(string Lead, Term? Value)>([("", value)]);
        while (pending.TryPop(out var next))
        {
            text.Append(next.Lead);
            if (next.Value is Compound(".", [_, _]) list)
            {
                var items = list.ListItems(out var tail);
                pending.Push((")", null));
                if (!Atoms.Nil.Equals(tail))
                    pending.Push((" . ", tail));
                for (var i = items.Count - 1; i >= 0; i--)
                    pending.Push((i == 0 ? "(" : " ", items[i]));
                continue;
            }
            text.Append(next.Value switch
            {
                Variable variable => $"$_{(names.TryAdd(variable, names.Count + 1) ? names.Count : names[variable])}",
                Atom("[]") => "nil",
                Atom(var name) => name is "+" or "*" or "." ? name : SExpression.Escape(name),
                _ => next.Value?.ToString(),
            });
        }
        return text.ToString();
    }

    private static Term Rewrite(Term value, Func<Term, Term?> replace)
    {
        var done = new Dictionary<Term, Term>(ReferenceEqualityComparer.Instance);
        return Recursion.Run<Term, Term>(value, term =>
        {
            if ((done.GetValueOrDefault(term) ?? replace(term)) is { } result)
                return new(result);
            return term is Compound node ? new(node.Items, parts => done[term] = node.Functor.Apply(parts)) : new(term);
        });
    }
}
