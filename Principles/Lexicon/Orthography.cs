namespace LogicNlp.Principles;

/// <summary>A word as the grammar sees it.</summary>
/// <param name="Text">As it is written.</param>
/// <param name="Forms">All that it may be.</param>
/// <param name="End">How many written words are over after it, or null within one.</param>
internal sealed record Token(string Text, List<Lexeme> Forms, int? End);

/// <summary>Goes between written words and those of the grammar: contractions, variants, and clitics that join their verb.</summary>
internal sealed class Orthography(WordList words, bool hasEnclitics)
{
    private readonly List<Rule.Contract> _contractions = [.. words.Rules.OfType<Rule.Contract>()];
    private readonly List<Rule.Variant> _variants = [.. words.Rules.OfType<Rule.Variant>()];

    public IEnumerable<string> Vocabulary =>
        words
            .All.Select(form => form.Text)
            .Concat(_contractions.Select(rule => rule.Word))
            .Concat(_variants.Select(rule => rule.Written))
            .Distinct();

    public bool Knows(string word) => Parts(word) is not [var only] || words.Has(only) || _variants.Exists(rule => rule.Written == only);

    /// <summary>The tokens, and the rules that the spelling breaks.</summary>
    public (List<Token> Tokens, List<Violation> Slips) Read(IReadOnlyList<string> written, int from, int to)
    {
        var parts = new List<(string Text, int Word, bool IsLast)>();
        for (var word = from; word < to; word++)
        {
            var pieces = Parts(written[word]);
            parts.AddRange(pieces.Select((piece, i) => (piece, word, i == pieces.Length - 1)));
        }
        var slips = new List<Violation>();
        var tokens = new List<Token>();
        foreach (var (i, (text, word, isLast)) in parts.Index())
        {
            var next = i + 1 < parts.Count ? parts[i + 1].Text : "";
            var meant = _variants.FindAll(rule => rule.Written == text);
            var fitting = meant.FindAll(rule => Applies(rule, next));
            if (_variants.Find(rule => rule.Word == text && Applies(rule, next)) is { } missed)
                slips.Add(new Violation(missed.Name, $"{text} {next}", $"`{text}` is written `{missed.Written}` here", word));
            else if (meant.Count > 0 && fitting.Count == 0 && !words.Has(text))
                slips.Add(new Violation(meant[0].Name, $"{text} {next}".Trim(), $"`{text}` is written `{meant[0].Word}` here", word));
            if (
                _contractions.Find(rule =>
                    rule.IsRequired && written.Take(to).Skip(word).Take(rule.Parts.Length).SequenceEqual(rule.Parts)
                ) is
                { } apart)
                slips.Add(new Violation(apart.Name, string.Join(' ', apart.Parts), $"these words are written `{apart.Word}`", word));
            var originals = (fitting.Count > 0 || words.Has(text) ? fitting : meant).Select(rule => rule.Word).Prepend(text);
            tokens.Add(new Token(text, [.. originals.SelectMany(words.Analyse)], isLast ? word + 1 : null));
        }
        return (tokens, slips);
    }

    /// <summary>The written words for some leaves, each with whether it joins the one before.</summary>
    public List<string> Write(List<(string Text, bool Joins)> leaves)
    {
        var written = new List<string>();
        foreach (var (i, (text, joins)) in leaves.Index())
        {
            var word = _variants.Find(rule => rule.Word == text && i + 1 < leaves.Count && Applies(rule, leaves[i + 1].Text))?.Written
                ?? text;
            if (joins)
                written[^1] += $"+{word}";
            else
                written.Add(word);
            if (
                _contractions.Find(rule => rule.IsRequired && written.TakeLast(rule.Parts.Length).SequenceEqual(rule.Parts)) is
                { } contraction)
                written = [.. written[..^contraction.Parts.Length], contraction.Word];
        }
        if (!hasEnclitics)
            return written;
        return written.ConvertAll(word => word.Contains('+', StringComparison.Ordinal) ? Join(word) : word);
    }

    private static bool Applies(Rule.Variant rule, string next) => next != "" && rule.Before.Match(next).Success;

    private string Join(string parts) =>
        words.Spelling.Aggregate(parts, (word, rule) => rule.Apply(word)).Replace("+", "", StringComparison.Ordinal);

    private string[] Parts(string word) =>
        _contractions.Find(rule => rule.Word == word)?.Parts ?? (hasEnclitics && !words.Has(word) ? Enclitics(word) : null) ?? [word];

    /// <summary>An infinitive and one or two clitics. Joining may respell the verb's last letters.</summary>
    private string[]? Enclitics(string word)
    {
        const int respelt = 2;
        var clitics = words.OfCategory(Cat.Clitic).Select(form => form.Text).ToHashSet();
        clitics.UnionWith([.. _variants.Where(rule => clitics.Contains(rule.Word)).Select(rule => rule.Written)]);
        var splits =
            from last in clitics
            where word.EndsWith(last, StringComparison.Ordinal)
            from first in clitics.Where(each => word.EndsWith(each + last, StringComparison.Ordinal)).Prepend(null)
            from verb in words.OfCategory(Cat.V).Where(form => form[F.Form] == F.Infinitive).Select(form => form.Text).Distinct()
            where word.StartsWith(verb[..Math.Max(0, verb.Length - respelt)], StringComparison.Ordinal)
            select new[] { verb, first, last }.OfType<string>().ToArray();
        return splits.FirstOrDefault(parts => Join(string.Join('+', parts)) == word);
    }
}
