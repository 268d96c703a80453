using Sprache;
using static LogicNlp.Grammars.Gde.Tokens;

namespace LogicNlp.Grammars.Gde;

/// <summary>Reads the declarations of a .gde text, each with the comments around it.</summary>
internal static class DeclarationReader
{
    public const int MostDaughters = 60;

    private static readonly Dictionary<string, DeclarationKind> Kinds =
        Enum.GetValues<DeclarationKind>().ToDictionary(KeywordOf, StringComparer.OrdinalIgnoreCase);

    private static readonly Parser<Name> Stop = Need(Mark("."), "`.`");
    private static readonly Parser<Name?> OptionalStop = Maybe(Mark("."));
    private static readonly Parser<Name> Label = Need(RuleName, "a name").Then(name => Need(Mark(":"), "`:` after the name").Return(name));
    private static readonly Parser<Name?> OptionalLabel = Maybe(RuleName.Then(name => Mark(":").Return(name)));
    private static readonly Parser<CategorySyntax> OneCategory = Need(AnyCategory, "a category");
    private static readonly Parser<CategorySyntax[]> Categories = Several(AnyCategory, ",", "a category")
        .Then(all => Need(Mark("."), "`,` or `.`").Return(all));

    private static readonly Parser<Name[]> Features = Need(
        Between("{", Identifier, "}", "a feature name").Or(Identifier.Select(set => new[] { set })),
        "the name of a set, or features in braces");

    private static readonly Parser<ItemSyntax> Item = (
        from open in Mark("(")
        from category in OneCategory
        from close in Need(Mark(")"), "`)`")
        from mark in Maybe(Mark("+").Or(Mark("*")))
        select new ItemSyntax(category, IsOptional: mark?.Text != "+", Repeats: mark is not null)
    ).Or(
        AnyCategory
            .Where(category =>
                category.Specs is not null || !Kinds.ContainsKey(category.Alias!.Text) || category.Alias.Text.Any(char.IsLower))
            .Select(category => new ItemSyntax(category)));

    private static readonly Parser<RuleSyntax> Rule =
        from mother in OneCategory
        from arrow in Need(Mark("-->"), "`-->`")
        from items in Mark(",").Then(_ => Need(Item, "a category")).Select(item => (Item: item, HasComma: true))
            .Or(Item.Select(item => (Item: item, HasComma: false))).Many()
        from stop in Need(Mark("."), "a category, `,` or `.`")
        select items.Count() <= MostDaughters
            ? new RuleSyntax(mother, [.. items.Select(each => each.Item)], items.Any(each => each.HasComma))
            : throw Reading.Error(mother.Position, $"expected a rule with at most {MostDaughters} daughters");

    private static readonly Parser<PlaceSyntax> Place =
        from feature in Identifier
        from open in Mark("(")
        from index in Need(Identifier.Where(name => name.Text.All(char.IsAsciiDigit)), "the number of a category, 0 for the mother")
        from path in Maybe(Between("[", Identifier, "]", "a feature name"))
        from close in Need(Mark(")"), "`)`")
        select new PlaceSyntax(feature, index, path ?? []);

    private static readonly Parser<(Name, Name[])?> Range =
        (from comma in Mark(",")
         from variable in Need(Identifier, "a name for the features, as in `F in SET`")
         from word in Need(Keyword("in"), "`in`")
         from features in Features
         select ((Name, Name[])?)(variable, features)).Optional().Then(range => Stop.Return(range.GetOrDefault()));

    private static readonly Parser<RootSyntax> Root =
        from word in Word
        from forms in Maybe(
            Between(
                "(",
                Identifier.Then(affix => Word.Many().Select(all => (affix, all.Select(form => form.Text).ToArray()))),
                ")",
                "the name of an affix"))
        from end in Reading.Located(Parse.Return(0), (_, end) => end)
        select new RootSyntax(word, forms ?? [], end);

    private static readonly Parser<Name?> ParadigmName = Maybe(Mark("+").Then(_ => Need(Identifier, "the name of a paradigm")));

    private static readonly Parser<AffixSyntax> Affix =
        from name in Identifier
        from form in Need(Quoted, "an affix in quotes")
            .Select(form =>
                form.Text.Count('+') == 1
                    ? form
                    : throw Reading.Error(form.Position, "expected an affix with one + for the stem, as in \"+s\""))
        from features in OneCategory
        from next in ParadigmName
        select new AffixSyntax(name, form, features, next);

    private static readonly Parser<Body>[] Bodies = Array.ConvertAll(Enum.GetValues<DeclarationKind>(), BodyOf);

    public static string KeywordOf(DeclarationKind kind) => kind.ToString().ToUpperInvariant();

    /// <summary>The declarations, and what follows the last.</summary>
    /// <exception cref="SourceException">Some are malformed.</exception>
    public static (List<Declaration> Declarations, string Tail) ReadAll(SourceText source, Budget budget)
    {
        var (text, errors, declarations) = (source.Text, new ErrorList(), new List<Declaration>());
        var at = 0;
        for (var start = 0; !errors.IsFull; start = at)
        {
            budget.Check();
            try
            {
                start = Reading.SkipLayout(new Cursor(text, at)).Position;
                if (start == text.Length)
                    break;
                declarations.Add(Read(text, at, start));
                at = start + declarations[^1].Text.Length + declarations[^1].Layout.After.Length;
            }
            catch (ParseException error)
            {
                errors.Add(source.At(error.Position.Pos, error.Message));
                at = NextKeyword(text, Math.Max(start + 1, error.Position.Pos));
            }
        }
        errors.Throw();
        return (declarations, text[at..]);
    }

    /// <exception cref="SourceException">The text is not one category.</exception>
    public static CategorySyntax ReadCategory(SourceText source)
    {
        try
        {
            var end = Need(input => Reading.End(Reading.SkipLayout(input)), "the end");
            return OneCategory.Then(category => end.Return(category))(new Cursor(source.Text)).Value;
        }
        catch (ParseException error)
        {
            throw new SourceException(source.At(error.Position.Pos, error.Message));
        }
    }

    private static Declaration Read(string text, int from, int start)
    {
        var keyword = Identifier(new Cursor(text, start));
        if (!keyword.WasSuccessful || !Kinds.TryGetValue(keyword.Value.Text, out var kind))
        {
            var hint = keyword.WasSuccessful ? Suggestions.Hint(keyword.Value.Text, Kinds.Keys) : "";
            throw Reading.Error(start, $"expected a declaration: {Phrases.Or([.. Kinds.Keys])}{hint}");
        }
        var body = Bodies[(int)kind](keyword.Remainder);
        var end = body.Remainder.Position;
        var lineEnd = text.IndexOf('\n', end) is >= 0 and var newline ? newline + 1 : text.Length;
        var after = text.AsSpan(end..lineEnd).TrimStart() is [] or [';', ..] ? text[end..lineEnd] : "";
        return new Declaration(kind, body.Value, text[start..end], start) { Layout = (text[from..start], after) };
    }

    /// <summary>After an error, reading goes on at the next line that starts with a keyword.</summary>
    private static int NextKeyword(string text, int from)
    {
        for (var at = from; at < text.Length; at++)
        {
            if (text[at - 1] == '\n' && char.IsLetter(text[at]) && Kinds.ContainsKey(Identifier(new Cursor(text, at)).Value.Text))
                return at;
        }
        return text.Length;
    }

    private static Parser<Body> BodyOf(DeclarationKind kind) =>
        kind switch
        {
            DeclarationKind.Feature => from name in Need(Identifier, "a feature name")
                                       from values in Need(
                                           Between("{", ValueName, "}", "a feature value").Or(Keyword("CAT").Return<Name, Name[]?>(null)),
                                           "values in braces, or CAT")
                                       from stop in OptionalStop
                                       select new FeatureBody(name, values),
            DeclarationKind.Set or DeclarationKind.Extension => from name in kind == DeclarationKind.Set
                ? Need(Identifier, "the name of a set")
                : Maybe(Keyword("extension")).Return<Name?, Name?>(null)
                                                                from sign in Maybe(Mark("="))
                                                                from features in Features
                                                                from stop in OptionalStop
                                                                select new FeaturesBody(name, features),
            DeclarationKind.Alias => from name in Need(Identifier, "the name of an alias")
                                     from sign in Need(Mark("="), "`=`")
                                     from category in OneCategory
                                     from stop in OptionalStop
                                     select new CategoriesBody(name, [category]),
            DeclarationKind.Category => from name in OptionalLabel
                                        from pattern in OneCategory
                                        from arrow in Need(Mark("=>"), "`=>`")
                                        from features in Features
                                        from stop in OptionalStop
                                        select new FeaturesBody(name, features, pattern),
            DeclarationKind.LpRule => from name in OptionalLabel
                                      from first in OneCategory
                                      from sign in Need(Mark("<"), "`<`")
                                      from rest in Several(AnyCategory, "<", "a category")
                                      from stop in Need(Mark("."), "`<` or `.`")
                                      select new CategoriesBody(name, [first, .. rest]),
            DeclarationKind.IdRule or DeclarationKind.PsRule => Label.Then(name => Rule.Select(rule => new RuleBody(name, rule))),
            DeclarationKind.Metarule => from name in Label
                                        from input in Rule
                                        from arrow in Need(Mark("-->").Or(Mark("==>")), "`-->` and the metarule's output")
                                        from output in Rule
                                        select new RuleBody(name, input, output),
            DeclarationKind.PropRule => from name in Label
                                        from pattern in Rule
                                        from first in Maybe(Place)
                                        from rest in first is null
                                            ? Parse.Return<PlaceSyntax[]>([])
                                            : Need(Mark("="), "`=`").Then(_ => Several(Place, "=", "a feature of a category, as in `F(1)`"))
                                        from range in first is null ? Parse.Return<(Name, Name[])?>(null) : Range
                                        select new EquationBody(name, pattern, first is null ? [] : [first, .. rest], null, range),
            DeclarationKind.DefRule => from name in Label
                                       from pattern in Rule
                                       from place in Need(Place, "a feature of a category, as in `CASE(2)`")
                                       from sign in Need(Mark("="), "`=`")
                                       from value in Need(Value, "a feature value")
                                       from range in Range
                                       select new EquationBody(name, pattern, [place], value, range),
            DeclarationKind.Top => Categories.Select(all => new CategoriesBody(null, all)),
            DeclarationKind.Paradigm => from name in Label
                                        from affixes in Several(Affix, ",", "the name of an affix")
                                        from stop in Need(Mark("."), "`,` or `.`")
                                        select new ParadigmBody(name, affixes),
            DeclarationKind.Spelling => from name in Label
                                        from pattern in Need(Quoted, "a regular expression in quotes")
                                        from arrow in Need(Mark("-->"), "`-->`")
                                        from replacement in Need(Quoted, "its replacement in quotes")
                                        from stop in Stop
                                        select new SpellingBody(name, pattern, replacement),
            _ => WordBody(),
        };

    private static Parser<Body> WordBody()
    {
        var colon = Need(Mark(":"), "`,`, `+ PARADIGM` or `:`");
        return Several(Root, ",", "a word").Then(words =>
            ParadigmName.Then(paradigm => colon.Then(_ => Categories).Select(categories => new WordBody(words, paradigm, categories))));
    }
}
