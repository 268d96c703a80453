using System.Text.RegularExpressions;
using Sprache;
using static LogicNlp.Apsg.ExpressionReader;
using static LogicNlp.Grammars.Reading;

namespace LogicNlp.Apsg;

/// <summary>Reads the sections and rules of a program.</summary>
internal static partial class ProgramReader
{
    private static readonly string[] Headings = ["RECORDS", "ROUTINES", "PROCEDURES", "PROLOG", "DECODING", "ENCODING", "EOF"];

    private static readonly Parser<string> Heading = Word.Where(Headings.Contains).Lexeme();
    private static readonly Parser<string> Identifier = Word.Where(word => !Headings.Contains(word));
    private static readonly Parser<string> Arrow = Sign("-->", "→");
    private static readonly Parser<string> Label = Word.Contained(Parse.Char('('), Parse.Char(')')).Lexeme();

    // A bracket directly after a type opens its tests or actions. After a space it opens the next rule's label.
    private static readonly Parser<Constituent> Segment = Located(
            from type in Identifier
                .Or(Quoted)
                .Or(
                    Parse
                        .Char(c => !char.IsWhiteSpace(c) && !char.IsLetter(c) && c is not ('(' or ')' or '"' or ':'), "")
                        .Except(Arrow.Or(Sign("->")))
                        .Select(char.ToString))
            from parts in Parts.Optional()
            select (type, parts.GetOrElse([])),
            (segment, start) => new Constituent(segment.type, segment.Item2, start))
        .Lexeme();

    private static readonly Parser<Constituent> Output = Text.Lexeme()
        .Select(text => new Constituent(
            Constituent.Output,
            [new Call("=", [new Name("STR", null, text.Position), text], text.Position)],
            text.Position));

    private static readonly Parser<RuleSyntax> DecodingRule = Rule(
        Segment.AtLeastOnce(),
        Expect(Segment, "the type of the segment that the rule makes").Once());
    private static readonly Parser<RuleSyntax> EncodingRule = Rule(
        Segment.Once(),
        Output.Or(Segment.Except(Segment.Then(_ => Arrow))).Many());

    private static readonly Parser<Constituent> Record = Located(
        from name in Identifier.Or(Quoted).Lexeme() from parts in Parts.Optional().Lexeme() select (name, parts.GetOrElse([])),
        (record, start) => new Constituent(record.name, record.Item2, start));

    private static readonly Parser<Routine> Declaration = Located(
        from name in Identifier.Or(Parse.Char('.').AtLeastOnce().Return("...")).Lexeme()
        from target in Expect(Text, "what the routine stands for, in double quotes").Lexeme()
        from comma in Sign(",").Optional()
        select (name, target.Value!.As<string>()),
        (routine, start) => new Routine(routine.name, routine.Item2, start));

    private static readonly Parser<Procedure> Definition = Located(
        from name in Identifier
        from parameters in Word.Lexeme()
            .DelimitedBy(Sign(","))
            .Optional()
            .Contained(Expect(Sign("<"), "`<`"), Expect(Sign(">"), "`,` or `>`"))
        from sign in Expect(Sign("="), "`=`")
        from body in Expect(ExpressionReader.Expression, "an expression")
        select (name, parameters.GetOrElse([]).ToArray(), body),
        (procedure, start) => new Procedure(procedure.name, procedure.Item2, procedure.body, start));

    /// <exception cref="SourceException">The text is malformed.</exception>
    public static ProgramSyntax Read(SourceText source)
    {
        var program = new ProgramSyntax(source);
        var section = Heading.Then(heading => heading switch
        {
            "RECORDS" => Into(Record, program.Records),
            "ROUTINES" => Into(Declaration, program.Routines),
            "PROCEDURES" => Into(Definition, program.Procedures),
            "PROLOG" => Into(Text.Lexeme(), program.Prolog),
            "DECODING" => Into(DecodingRule, program.Decoding),
            _ => Into(EncodingRule, program.Encoding),
        });
        return Run(source,
            from header in Expect(Sign("DECODE:"), "the header DECODE:")
            from sections in section.Except(Heading.Where(heading => heading == "EOF")).Many()
            from end in Expect(Heading, "a rule, a heading such as DECODING, or the line EOF")
            from footer in Expect(Sign(":END-OF-FILE:"), "the footer :END-OF-FILE:")
            select program);
    }

    /// <summary>Reads <c>TYPE(actions)</c>.</summary>
    public static Constituent ReadRecord(SourceText source) => Run(source, Expect(Segment, "a record, such as REPLY(TOPIC='OWL')"));

    private static T Run<T>(SourceText source, Parser<T> parser)
    {
        // Comments become blanks, so that everything else keeps its place.
        var text = CommentsAndTexts().Replace(source.Text, match =>
        {
            if (match.Groups["open"].Success)
                throw new SourceException(source.At(match.Index, "expected a closing */ for this comment"));
            if (match.Groups["text"].Success)
                return match.Value;
            return string.Concat(match.Value.Select(c => c == '\n' ? c : ' '));
        });
        var end = Expect(End, "the end of the text");
        try
        {
            return Spaces.Then(_ => parser).Then(value => end.Return(value)).Parse(text);
        }
        catch (ParseException error)
        {
            throw new SourceException(source.At(error.Position.Pos, error.Message));
        }
    }

    private static Parser<int> Into<T>(Parser<T> item, List<T> items) => item.Many().Select(found =>
    {
        items.AddRange(found);
        return items.Count;
    });

    private static Parser<RuleSyntax> Rule(Parser<IEnumerable<Constituent>> left, Parser<IEnumerable<Constituent>> right) => Located(
        from label in Label.Optional()
        from before in label.IsDefined ? Expect(left, "a segment type") : left
        from arrow in Expect(Arrow, "`-->`")
        from after in right
        from end in Expect<bool>(AtEndOfRule, "the end of the rule")
        select new RuleSyntax(label.GetOrDefault(), [.. before], [.. after], 0),
        (rule, start) => rule with { Position = start });

    /// <summary>Only a label or a heading may follow a rule on its line, so that a slip cannot become part of the next rule.</summary>
    private static IResult<bool> AtEndOfRule(IInput input) =>
        input.AtEnd || Label.Or(Heading)(input).WasSuccessful
            || input.Source.AsSpan(input.Source.AsSpan(0, input.Position).TrimEnd().Length..input.Position).Contains('\n')
            ? Result.Success(true, input)
            : Result.Failure<bool>(input, "", []);

    // A line that ends in a slash is a comment; unless the slash closes a /* comment */, which may follow a rule.
    [GeneratedRegex("""^.*(?<!\*)/[ \t]*$|/\*(?s:.*?)(\*/|(?<open>\z))|(?<text>"[^"]*"|'[^'\n]*')""", RegexOptions.Multiline)]
    private static partial Regex CommentsAndTexts();
}
