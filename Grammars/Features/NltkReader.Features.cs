using System.Globalization;
using System.Numerics;
using System.Text;

namespace LogicNlp.Grammars;

internal sealed partial class NltkReader
{
    // Everything that walks a written structure recurses, so its depth is bounded here.
    private const int DeepestNesting = 100;

    private readonly Dictionary<string, FeatureValue> _constants = new()
    {
        ["True"] = FeatureConstant.True,
        ["False"] = FeatureConstant.False,
        ["None"] = FeatureConstant.None,
    };

    private readonly List<Feature> _open = [];

    /// <summary>The grammar's feature names, which the reader of a new start category must share.</summary>
    public Dictionary<string, FeatureName> FeatureNames { get; init; } = new()
    {
        [FeatureName.Type.Text] = FeatureName.Type,
        [FeatureName.Slash.Text] = FeatureName.Slash,
    };

    private ReadOnlySpan<char> TakeTypeName() => Take(c => IsWordCharacter(c) || c == '-');

    /// <summary>Reads what may follow a category's name: features in brackets, then a slash.</summary>
    private FeatureList ReadFeatures(FeatureValue? type, int depth)
    {
        if (depth > DeepestNesting)
            throw Error($"expected feature structures nested at most {DeepestNesting} deep");
        var first = _open.Count;
        if (type is not null)
            _open.Add(new Feature(FeatureName.Type, type));
        if (Accept('['))
        {
            while (Current != ']')
            {
                ReadFeature(first, depth);
                SkipSpace();
                if (!Accept(',') && Current != ']')
                    throw Expected("`,` or `]`");
            }
            _position++;
        }
        SkipSpace();
        if (Accept('/'))
        {
            var missing = ReadFeatures(Current == '[' ? null : ReadType(), depth + 1);
            _open.Add(new Feature(FeatureName.Slash, missing));
        }
        var features = new Feature[_open.Count - first];
        _open.CopyTo(first, features, 0, features.Length);
        _open.RemoveRange(first, features.Length);
        return new FeatureList(features);
    }

    private FeatureValue ReadType() =>
        Current == '?' ? ReadVariable() : TakeTypeName() is { Length: > 0 } name ? Name(name) : throw Expected("a category after `/`");

    private void ReadFeature(int first, int depth)
    {
        var sign = Current == '+' ? FeatureConstant.True : Current == '-' ? FeatureConstant.False : null;
        _position += sign is null ? 0 : 1;
        var start = _position;
        var text = Take(c => c is not ('(' or ')' or '<' or '>' or '"' or '\'' or '-' or '=' or '[' or ']' or ',') && !char.IsWhiteSpace(c));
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
        if (sign is null && AtArrow())
            throw Unsupported("reentrancy");
        var value = sign ?? (Accept('=') ? ReadValue(depth) : throw Expected($"`=` after {name.Text}"));
        _open.Add(new Feature(name, value));
    }

    private FeatureValue ReadValue(int depth)
    {
        switch (Current)
        {
            case '[':
                return ReadFeatures(null, depth + 1);
            case '\'' or '"':
                return ReadString();
            case '<':
                throw Unsupported("a logic expression");
            case '(' or '{':
                throw Unsupported("a tuple, a set or reentrancy");
            case '?':
                var variable = ReadVariable();
                return Current == '[' ? ReadFeatures(variable, depth + 1) : variable;
            default:
                var text = TakeTypeName();
                if (text.IsEmpty)
                    throw Expected("a value");
                return Current == '[' ? ReadFeatures(Name(text), depth + 1) : Name(text);
        }
    }

    private FeatureValue ReadVariable()
    {
        var start = _position++;
        return Take(IsWordCharacter).IsEmpty ? throw Expected("a variable's name after `?`") : Name(_text.AsSpan(start.._position));
    }

    private FeatureValue Name(ReadOnlySpan<char> text)
    {
        if (_constants.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var known))
            return known;
        var name = text.ToString();
        return _constants[name] = name[0] == '?' ? new FeatureVariable(name)
            : BigInteger.TryParse(name, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? new FeatureConstant(number)
            : new FeatureConstant(name);
    }

    private FeatureConstant ReadString()
    {
        var start = _position;
        var quote = _text[_position++];
        var text = new StringBuilder();
        for (; Current != quote; _position++)
        {
            if (Current == '\\' && _text.AsSpan(_position + 1) is ['\\' or '\'' or '"', ..])
                _position++;
            if (Current == '\n')
                throw new SourceException(source.At(start, $"expected a closing {quote} for the value that starts here"));
            text.Append(Current);
        }
        _position++;
        return new FeatureConstant(text.ToString());
    }

    private SourceException Unsupported(string what) =>
        Error($"expected a name, number, string, variable or feature structure; {what} is not supported");
}
