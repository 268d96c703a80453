using System.Text;

namespace LogicNlp.Phrasal;

/// <summary>Writes one value so that <see cref="ConceptReader"/> reads it back.</summary>
internal sealed class FrameWriter
{
    /// <summary>Deeper frames are written after the others, since the reader takes only so much nesting.</summary>
    private const int DeepestNesting = 40;

    private readonly StringBuilder _text = new();
    private readonly Dictionary<Term, string> _labels = [];
    private readonly HashSet<string> _taken = [];
    private readonly Queue<Frame> _postponed = new();
    private int _spare;

    /// <summary>Whether variants are to give the same text.</summary>
    public bool IsCanonical { get; init; }

    /// <summary>Whether the frames within a frame show only their labels, as in a trace.</summary>
    public bool IsShallow { get; init; }

    public Func<Term, Term>? Resolve { get; init; }

    /// <summary>A name with bars around it, if it would otherwise be read as something else.</summary>
    public static string Symbol(string name) =>
        name is ['?' or '&' or ':' or '*', ..] || name.Any(c => c != char.ToLowerInvariant(c)) || Values.NumberOf(name) is not null
            ? SExpression.Barred(name)
            : SExpression.Escape(name);

    public string Write(Term value)
    {
        Append(value, 0);
        while (!IsShallow && _postponed.TryDequeue(out var frame))
        {
            _text.Append(' ');
            Define(frame, 0);
        }
        return _text.ToString();
    }

    private static string Plain(string? name) =>
        name?.All(c => char.IsLetterOrDigit(c) || c is '-' or '_') == true ? name.ToLowerInvariant() : "x";

    private void Append(Term value, int depth)
    {
        value = Resolve?.Invoke(value) ?? value;
        if (_labels.TryGetValue(value, out var label))
        {
            _text.Append(label);
        }
        else if (value.AsFrame is { } frame)
        {
            label = Label(frame, $"&{Plain(frame.Class)}", IsCanonical || frame.Number == 0 ? null : $".{frame.Number}");
            if (depth < (IsShallow ? 1 : DeepestNesting))
            {
                Define(frame, depth);
                return;
            }
            _text.Append(label);
            _postponed.Enqueue(frame);
        }
        else
        {
            _text.Append(value switch
            {
                Variable variable => Label(variable, $"?{Plain(IsCanonical ? null : variable.Name)}", ""),
                Atom atom => Symbol(atom.Name),
                StringTerm text => SExpression.Quoted(text.Value),
                IntegerTerm or RationalTerm or FloatTerm => value.ToString(),
                _ => $"(prolog {SExpression.Quoted(value.ToString())})",
            });
        }
    }

    private void Define(Frame frame, int depth)
    {
        _text.Append('(').Append(frame.Class is "prolog" or "quote" ? SExpression.Barred(frame.Class) : Symbol(frame.Class));
        _text.Append(' ').Append(_labels[frame]);
        foreach (var part in IsCanonical ? FrameTerms.Sorted(frame) : frame.Parts)
        {
            var name = Symbol(part.Name);
            var linkMark = name == part.Name ? " :" : " : ";
            _text.Append(part.IsLink ? linkMark : " ").Append(name).Append(' ');
            Append(part.Value, depth + 1);
        }
        _text.Append(')');
    }

    private string Label(Term value, string stem, string? ending)
    {
        while (ending is null || !_taken.Add(stem + ending))
            ending = $".{++_spare}";
        return _labels[value] = stem + ending;
    }
}
