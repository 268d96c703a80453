using System.Globalization;
using System.Numerics;
using System.Text;

namespace LogicNlp.Grammars;

// The values of features.
internal sealed partial class NltkReader
{
    private readonly Dictionary<string, FeatureValue> _constants = new()
    {
        ["True"] = FeatureConstant.True,
        ["False"] = FeatureConstant.False,
        ["None"] = FeatureConstant.None,
    };

    private FeatureValue ReadValue(int depth)
    {
        RequireDepth(depth);
        var mark = Current == '(' ? ReadMark() : null;
        switch (Current)
        {
            case '[':
                return AtList() ? ReadList(mark, depth) : ReadFeatures(null, mark, depth + 1);
            case '\'' or '"':
                return ReadString(isRaw: false);
            case '<':
                return ReadFormula();
            case '(':
                return ReadSequence(')', FeatureSequence.Tuple, FeatureSequence.Concatenation, depth);
            case '{':
                return ReadSequence('}', FeatureSequence.Set, FeatureSequence.Union, depth);
            case '?':
                var variable = ReadVariable();
                return Current == '[' ? ReadFeatures(variable, mark, depth + 1) : variable;
            default:
                var text = TakeTypeName();
                if (text.IsEmpty)
                    throw Expected("a value");
                if (Current == '[')
                    return ReadFeatures(Name(text), mark, depth + 1);
                if (Current is '\'' or '"' && text.ToString().ToLowerInvariant() is "u" or "r" or "ur")
                    return ReadString(isRaw: text[^1] is 'r' or 'R');
                return Name(text);
        }
    }

    private FeatureSequence ReadSequence(char close, string plain, string joined, int depth)
    {
        Accept(Current);
        var sequence = new FeatureSequence(plain);
        var items = new List<FeatureValue>();
        if (Accept('/') && Current != close)
            throw Expected($"`{close}`");
        while (!Accept(close))
        {
            items.Add(ReadValue(depth + 1));
            SkipSpace();
            if (Accept('+'))
                sequence.Kind = joined;
            else if (!Accept(',') && Current != close)
                throw Expected($"`,`, `+` or `{close}`");
        }
        sequence.Items = [.. items];
        return sequence;
    }

    private FeatureFormula ReadFormula()
    {
        var start = _position++;

        // The > of an arrow does not end it.
        while (Current != '>' || _text[_position - 1] is '-' or '=')
        {
            if (Current == '\n')
                throw new SourceException(source.At(start, "expected a closing > for the formula that starts here"));
            if (char.IsWhiteSpace(Current) || _text.AsSpan(_position).StartsWith("\\\n"))
                SkipSpace();
            else
                _position++;
        }
        var body = FormulaReader.Read(source, start + 1, _position++);

        // An older way to write ?f(?x).
        if (Lambda.Uncurry(body) is (Atom("app"), [Atom { Name: ['?', ..] } function, Atom { Name: ['?', ..] } argument]))
            body = Lambda.Applied(function, [argument]);
        try
        {
            body = Lambda.Reduce(body);
        }
        catch (LimitException error)
        {
            throw new SourceException(source.At(start, error.Message));
        }
        return new FeatureFormula(
            new Formula(body),
            [.. Lambda.FreeNames(body).Where(name => name[0] is '?' or '@').Select(name => (FeatureVariable)Name(name))]);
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
        if (name[0] is '?' or '@')
            return _constants[name] = new FeatureVariable(name);
        var isNumber = BigInteger.TryParse(name, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number);
        return _constants[name] = isNumber ? new FeatureConstant(number) : new FeatureConstant(name);
    }

    /// <summary>Reads a string as Python does.</summary>
    private FeatureConstant ReadString(bool isRaw)
    {
        var start = _position;
        var quote = new string(Current, Peek(1) == Current && Peek(2) == Current ? 3 : 1);
        var text = new StringBuilder();
        for (_position += quote.Length; !_text.AsSpan(_position).StartsWith(quote); _position++)
        {
            if (Current == '\n')
                throw new SourceException(source.At(start, $"expected a closing {quote} for the value that starts here"));
            if (Current != '\\' || Peek(1) == '\n')
                text.Append(Current);
            else
                text.Append(isRaw ? _text.Substring(_position++, 2) : ReadEscape());
        }
        _position += quote.Length;
        return new FeatureConstant(text.ToString());
    }

    /// <summary>Stops on the escape's last character.</summary>
    private string ReadEscape()
    {
        var letter = _text[++_position];
        return letter switch
        {
            >= '0' and <= '7' => ReadOctal(),
            'x' => ReadHexadecimal(2),
            'u' => ReadHexadecimal(4),
            'U' => ReadHexadecimal(8),
            'N' => ReadCharacterName(),
            '\\' or '\'' or '"' => letter.ToString(),
            _ when "ntrabfv".IndexOf(letter, StringComparison.Ordinal) is >= 0 and var known => "\n\t\r\a\b\f\v"[known].ToString(),
            _ => $"\\{letter}",
        };
    }

    private string ReadOctal()
    {
        var code = Current - '0';
        for (var digits = 1; digits < 3 && Peek(1) is >= '0' and <= '7'; digits++)
            code = (8 * code) + _text[++_position] - '0';
        return CodePoints.ToText(code);
    }

    private string ReadHexadecimal(int length)
    {
        if (_position + length >= _text.Length
            || !int.TryParse(_text.AsSpan(_position + 1, length), NumberStyles.AllowHexSpecifier, null, out var code)
            || !CodePoints.IsValid(code))
        {
            throw Error($"expected the {length} hexadecimal digits of a character after \\{Current}");
        }
        _position += length;
        return CodePoints.ToText(code);
    }

    private string ReadCharacterName()
    {
        var length = Peek(1) == '{' ? _text.AsSpan(_position + 2).IndexOfAny('}', '\n') : -1;
        if (length < 0 || Peek(2 + length) != '}')
            throw Error("expected the name of a character in braces after \\N");
        var name = _text.Substring(_position + 2, length);
        var code = CharacterNames.Find(name) ?? throw Error($"Unicode has no character named {Phrases.Quote(name)}");
        _position += 2 + length;
        return CodePoints.ToText(code);
    }
}
