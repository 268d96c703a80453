namespace LogicNlp.Phrasal;

/// <summary>Reads one definition of a phrase or a demon.</summary>
internal sealed class PhraseReader(SourceText source, Code code)
{
    private static readonly string[] SectionNames =
        ["comment", "pattern", "concept", "flags", "priority", "parse-test", "parse-proc", "gen-test", "gen-proc"];

    private readonly Scope _scope = new(source);
    private readonly Dictionary<string, (SList Form, List<SExpression> Items)> _sections = [];

    public Phrase Read(SList form)
    {
        if (form.Items is not [_, var name, .. var sections] || Scope.Bare(name) is not SSymbol)
            throw _scope.Error(form, "expected (phrase:define NAME SECTION...)");
        Array.ForEach(sections, AddSection);
        if (Items("pattern").Count == 0)
            throw _scope.Error(form, "expected a section (pattern ITEM...), with at least one item");
        var concept = Only("concept", "one frame, variable or constant");
        if (concept is null && Items("parse-proc").Count == 0)
            throw _scope.Error(form, "expected a section (concept FRAME), or a parse-proc that gives the phrase its value");
        Items("pattern").Concat(Items("concept")).ToList().ForEach(_scope.Declare);
        var pattern = Items("pattern").SelectMany(PatternItems).ToList();
        var meaning = concept is null ? null : _scope.Read(concept);
        var flags = Items("flags").ConvertAll(flag => flag.Key is "dont-gen" or "dont-parse"
            ? flag.Key
            : throw _scope.Error(flag, $"expected dont-gen or dont-parse, found {Scope.Describe(flag)}"));
        var calls = new CallReader(_scope, code);
        return new Phrase(_scope.Name(name, "the phrase's name"), pattern, meaning)
        {
            Comment = Items("comment") is [_, ..] lines ? string.Join("; ", lines.Select(Text)) : null,
            DontParse = flags.Contains("dont-parse"),
            DontGenerate = flags.Contains("dont-gen"),
            Priority = Only("priority", "one whole number") is { } priority ? Number(priority) : 0,
            ParseTest = calls.Test(Items("parse-test"), Section.ParseTest),
            ParseProcedure = calls.Procedure(Items("parse-proc"), Section.ParseProcedure),
            GenerateTest = calls.Test(Items("gen-test"), Section.GenerateTest),
            GenerateProcedure = calls.Procedure(Items("gen-proc"), Section.GenerateProcedure),
            Extras = [.. _scope.Named],
            Products = calls.Products,
            Origin = (source, form.Position),
        };
    }

    public (string Name, Demon Demon) ReadDemon(SList form)
    {
        if (Scope.Items(form.Items) is not [_, var name, var list, .. var tests])
            throw _scope.Error(form, "expected (lexref:define-demon NAME LIST TEST...)");
        var roles = Array.ConvertAll(["pronoun", "candidate", "context", "concept"], role => _scope.Variable(role, form));
        var calls = new CallReader(_scope, code);
        var test = calls.Test(tests, Section.Demon);
        var phrase = new Phrase(_scope.Name(name, "the demon's name"), roles)
        {
            Extras = [.. _scope.Named],
            Origin = (source, form.Position),
        };
        return (phrase.Name, new Demon(calls.List(list), (parser, node, reference) =>
            {
                var mark = parser.Unifier.Mark();
                Term context = reference.Context is { } holder ? holder : Values.Nil;
                var attempt = new Attempt(
                    parser,
                    phrase,
                    phrase.Compiled.Pattern,
                    [reference.Pronoun, reference.Candidate, context, reference.Concept]);
                var accepts = attempt.Next() && Work.Within(new PhraseContext(parser, attempt, node), test);
                parser.Unifier.Undo(mark);
                return accepts;
            }));
    }

    private void AddSection(SExpression section)
    {
        if (section is not SList { Head: { } head } list || !SectionNames.Contains(head))
        {
            var hint = section.Head is { } typed ? Suggestions.Hint(typed, SectionNames) : "";
            throw _scope.Error(section, $"expected a section: {Phrases.Or([.. SectionNames])}{hint}");
        }
        if (!_sections.TryAdd(head, (list, Scope.Items(list.Items[1..]))))
            throw _scope.Error(section, $"expected each section once, found {head} again");
    }

    private List<SExpression> Items(string section) => _sections.GetValueOrDefault(section).Items ?? [];

    private SExpression? Only(string section, string what)
    {
        if (!_sections.TryGetValue(section, out var found))
            return null;
        if (found.Items is [var only])
            return only;
        throw _scope.Error(found.Items.ElementAtOrDefault(1) ?? found.Form, $"expected {what} in the section {section}");
    }

    /// <summary>A string is its words, in the case in which they are written.</summary>
    private IEnumerable<Term> PatternItems(SExpression item)
    {
        if (item is not SString text)
            return [_scope.Read(item)];
        if (Words.Split(text.Text) is [_, ..] words)
            return words.Select(word => Values.NumberOf(word) ?? word);
        throw _scope.Error(item, "expected at least one word");
    }

    private string Text(SExpression line) => (line as SString)?.Text ?? throw _scope.Error(line, "expected a comment in double quotes");

    private int Number(SExpression item) =>
        int.TryParse(item.Key, out var number) ? number : throw _scope.Error(item, "expected a whole number");
}
