namespace LogicNlp.Grammars;

// Feature structures, with their reentrancy marks.
internal sealed partial class NltkReader
{
    // Everything that walks a written structure recurses, so its depth is bounded here.
    private const int DeepestNesting = 100;

    private readonly List<Feature> _open = [];

    // A mark holds within one category.
    private readonly Dictionary<string, FeatureValue> _marked = [];

    /// <summary>The grammar's feature names, which the reader of a further category must share.</summary>
    public Dictionary<string, FeatureName> FeatureNames { get; init; } = FeatureName.NewTable();

    public static bool IsTypeCharacter(char c) => IsWordCharacter(c) || c == '-';

    /// <summary>Reads a structure that is the whole text.</summary>
    public FeatureList ReadLoneStructure()
    {
        SkipSpace();
        var mark = ReadMark();
        var structure = ReadFeatures(Current == '[' ? null : ReadType("a feature structure"), mark, 0);
        return _position == _text.Length ? structure : throw Expected("the end of the text");
    }

    private ReadOnlySpan<char> TakeTypeName() => Take(IsTypeCharacter);

    /// <summary>Reads what may follow a category's name: features in brackets, then a slash.</summary>
    private FeatureList ReadFeatures(FeatureValue? type, string? mark, int depth)
    {
        RequireDepth(depth);
        var list = Remember(new FeatureList([]), mark);
        var first = _open.Count;
        if (type is not null)
            _open.Add(new Feature(FeatureName.Type, type));
        if (Accept('['))
        {
            while (Current != ']')
            {
                ReadFeature(first, depth);
                EndItem();
            }
            _position++;
        }
        SkipSpace();
        if (Accept('/'))
        {
            var inner = ReadMark();
            var missing = ReadFeatures(Current == '[' ? null : ReadType("a category after `/`"), inner, depth + 1);
            _open.Add(new Feature(FeatureName.Slash, missing));
        }
        list.Features = new Feature[_open.Count - first];
        _open.CopyTo(first, list.Features, 0, list.Features.Length);
        _open.RemoveRange(first, list.Features.Length);
        return list;
    }

    /// <summary>Reads <c>[a, b]</c>, which has values without names.</summary>
    private FeatureSequence ReadList(string? mark, int depth)
    {
        var list = Remember(new FeatureSequence(FeatureSequence.List), mark);
        var items = new List<FeatureValue>();
        for (Accept('['); Current != ']'; EndItem())
            items.Add(AtArrow() ? ReadReference() : ReadValue(depth + 1));
        _position++;
        list.Items = [.. items];
        return list;
    }

    private bool AtList()
    {
        var start = _position;
        Accept('[');
        var hasNames = Current is ']' or '+' || (Current == '-' && !AtArrow() && !char.IsAsciiDigit(Peek(1)));
        if (!hasNames && !TakeFeatureName().IsEmpty)
        {
            SkipSpace();
            hasNames = Current == '=' || AtArrow();
        }
        _position = start;
        return !hasNames;
    }

    private void EndItem()
    {
        SkipSpace();
        if (!Accept(',') && Current != ']')
            throw Expected("`,` or `]`");
    }

    private FeatureValue ReadType(string expected)
    {
        if (Current == '?')
            return ReadVariable();
        return TakeTypeName() is { Length: > 0 } name ? Name(name) : throw Expected(expected);
    }

    private ReadOnlySpan<char> TakeFeatureName() =>
        Take(c => c is not ('(' or ')' or '<' or '>' or '"' or '\'' or '-' or '=' or '[' or ']' or ',') && !char.IsWhiteSpace(c));

    private void ReadFeature(int first, int depth)
    {
        var sign = Current switch
        {
            '+' => FeatureConstant.True,
            '-' => FeatureConstant.False,
            _ => null,
        };
        _position += sign is null ? 0 : 1;
        var start = _position;
        var text = TakeFeatureName();
        if (text.IsEmpty)
            throw Expected("the name of a feature");
        if (!FeatureNames.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var name))
            FeatureNames[text.ToString()] = name = new FeatureName(text.ToString(), FeatureNames.Count);
        for (var i = first; i < _open.Count; i++)
        {
            if (ReferenceEquals(_open[i].Name, name))
                throw new SourceException(source.At(start, $"expected each feature once, found {name.Text} again"));
        }
        SkipSpace();
        FeatureValue value;
        if (sign is not null)
            value = sign;
        else if (AtArrow())
            value = ReadReference();
        else
            value = Accept('=') ? ReadValue(depth) : throw Expected($"`=` after {name.Text}");
        _open.Add(new Feature(name, value));
    }

    /// <summary>Reads <c>(1)</c> if a structure follows it. Otherwise it is a tuple, and is left.</summary>
    private string? ReadMark(bool isReference = false)
    {
        var start = _position;
        if (
            Accept('(')
            && Take(char.IsAsciiDigit) is { Length: > 0 } digits
            && Accept(')')
            && (isReference || Current is '[' or '?' || IsWordCharacter(Current)))
            return isReference || !_marked.ContainsKey(digits.ToString())
                ? digits.ToString()
                : throw new SourceException(source.At(start, $"expected each mark once, found ({digits}) again"));
        _position = start;
        return null;
    }

    private FeatureValue ReadReference()
    {
        _position += 2;
        SkipSpace();
        var start = _position;
        var mark = ReadMark(isReference: true) ?? throw Expected("a mark such as (1) after `->`");
        var value = _marked.GetValueOrDefault(mark)
            ?? throw new SourceException(source.At(start, $"no structure before this in the category has the mark ({mark})"));
        value.IsShared = true;
        return value;
    }

    private T Remember<T>(T value, string? mark)
        where T : FeatureValue
    {
        if (mark is not null)
            _marked[mark] = value;
        return value;
    }

    private void RequireDepth(int depth)
    {
        if (depth > DeepestNesting)
            throw Error($"expected feature structures nested at most {DeepestNesting} deep");
    }
}
