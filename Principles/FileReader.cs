using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Principles;

/// <summary>Reads a .gb file.</summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The rules keep the engine. An idle one holds little, and its machines have finalizers.")]
internal sealed class FileReader(SourceText source, EngineOptions? options, QueryOptions? limits)
{
    // In the order in which they are read, so that each finds what it names.
    private static readonly string[] Forms =
    [
        "DEF-FEATURE",
        "PROLOG",
        "DEF-PARAM",
        "DEF-RULE",
        "DEF-SPELLING",
        "DEF-AFFIXES",
        "DEF-LEXICON",
    ];

    private readonly ErrorList _errors = new();
    private readonly FeatureReader _features = new();
    private readonly OrderedDictionary<string, (Dictionary<string, Written> Values, LexiconReader Lexicon)> _languages = [];

    private Engine Engine => field ??= new Engine(options);

    /// <exception cref="SourceException">The text has errors.</exception>
    public List<Language> Read()
    {
        var budget = Budget.Of(limits);
        using var clock = budget.Run();
        var forms = new List<(int Kind, Written Form)>();
        _errors.Each(SExpressionReader.ReadAll(source).Select(each => new Written(source, each)), form => forms.Add(
            (Array.IndexOf(Forms, (form.Items("a definition in brackets") is [var head, ..] ? head : form).OneOf(Forms)), form)));
        _errors.Each(forms.OrderBy(each => each.Kind), each =>
        {
            budget.Check();
            Read(Forms[each.Kind], each.Form, each.Form.Items("")[1..]);
        });
        if (_errors.IsEmpty && _languages.Count == 0)
            _errors.Add(new Diagnostic(Severity.Error, "expected a language, as in (DEF-PARAM PRO-DROP :LANGUAGE T)", source.Name));
        _errors.Throw();
        Concepts.Name(_languages.Select(each => (each.Key, each.Value.Lexicon.Entries)));
        var languages = new List<Language>();
        _errors.Each(_languages, each => languages.Add(
            new Language(each.Key, each.Value.Values.ToImmutableDictionary(), each.Value.Lexicon.Finish(), [.. _features.Names], source)));
        _errors.Throw();
        return languages;
    }

    private void Read(string kind, Written form, Written[] items)
    {
        if (kind == "DEF-FEATURE")
        {
            _features.Define(form);
            return;
        }
        if (items is not [var first, .. var rest])
            throw form.Error($"expected something after {kind}");
        if (kind == "PROLOG")
            Engine.Consult(source.Inner(first.Expression.Position + 1, first.Text("clauses in double quotes")), limits);
        else if (kind == "DEF-PARAM")
            ReadParameter(first, rest);
        else if (kind == "DEF-RULE")
            _errors.Each(ByLanguage(rest), each => Lexicon(each.Language).Rules.Add(ReadRule(first.Name("the rule's name"), each.Value)));
        else if (kind == "DEF-AFFIXES")
            Lexicon(first).ReadAffixes(form, rest);
        else
            _errors.Each(rest, kind == "DEF-SPELLING" ? Lexicon(first).ReadSpelling : Lexicon(first).ReadEntry);
    }

    private static string LanguageName(Written item) =>
        item.Key is [':', _, ..] key ? key[1..] : throw item.Expected("a language, as :NAME");

    private static List<(Written Language, Written Value)> ByLanguage(Written[] items) =>
        [
            .. items
                .Chunk(2)
                .Select(pair => pair.Length == 2 ? (pair[0], pair[1]) : throw pair[0].Error("expected a language and its value")),
        ];

    private LexiconReader Lexicon(Written language) => LanguageName(language) is var name && _languages.TryGetValue(name, out var known)
        ? known.Lexicon
        : throw language.Error($"no DEF-PARAM has the language {name}{Suggestions.Hint(name, _languages.Keys)}");

    /// <summary>A parameter of the user's own may have any name but one that looks like a slip.</summary>
    private void ReadParameter(Written name, Written[] values)
    {
        var key = name.Name("the parameter's name").ToUpperInvariant();
        if (!Parameters.Names.Contains(key) && Suggestions.Hint(key, Parameters.Names) is not "" and var hint)
            throw name.Error($"there is no parameter {key}{hint}");
        foreach (var (language, value) in ByLanguage(values))
        {
            _languages.TryAdd(LanguageName(language), ([], new LexiconReader(_features)));
            if (!_languages[LanguageName(language)].Values.TryAdd(key, value))
                throw language.Error($"expected one value of {key} for each language");
        }
    }

    private Rule ReadRule(string name, Written rule)
    {
        const string shapes = "(MARK WORD CASE [FEATURE]), (SUPPORT CATEGORY), (EXPLETIVE WORD), (CONTRACT WORD PART...), "
            + "(MAY-CONTRACT WORD PART...), (VARIANT WORD WRITTEN \"BEFORE\") or (REFUSE PREDICATE)";
        return rule.Items(shapes) switch
        {
            [{ Key: "mark" }, var word, var itsCase, .. { Length: < 2 } condition] => new Rule.Mark(
                name,
                word.Word(),
                itsCase.OneOf(F.Nom, F.Acc, F.Dat, F.Agent),
                condition.Select(_features.Flag).FirstOrDefault()),
            [{ Key: "support" }, var category] => new Rule.Support(name, category.Category()),
            [{ Key: "expletive" }, var word] => new Rule.Expletive(name, word.Word()),
            [{ Key: "contract" or "may-contract" } kind, var word, _, _, ..] items =>
                new Rule.Contract(name, word.Word(), Array.ConvertAll(items[2..], part => part.Word()), kind.Key == "contract"),
            [{ Key: "variant" }, var word, var written, var before] => new Rule.Variant(
                name,
                word.Word(),
                written.Word(),
                before.Pattern()),
            [{ Key: "refuse" }, var predicate] => new Atom(predicate.Text("a predicate")) is var goal
                && Engine.Database.User.Resolve(Cell.Functor(goal.Cell, 1)) is not null
                    ? new Rule.Refuse(name, goal, Engine)
                    : throw predicate.Error($"there is no predicate {goal}/1"),
            _ => throw rule.Error($"expected {shapes}"),
        };
    }
}
