using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Phrasal;

/// <summary>
/// What a phrase's tests and procedures see and may change. Wherever a method takes a term, one of the phrase's variables or
/// frames stands for its value. A search for every reading undoes the changes made here, and no others.
/// </summary>
/// <remarks>
/// A method that gets a value it cannot use, or is called in the wrong direction, throws a <see cref="PrologException"/>.
/// </remarks>
public sealed partial class PhraseContext
{
    private readonly Work _work;
    private readonly Attempt _attempt;

    internal PhraseContext(Work work, Attempt attempt, PhraseNode node) => (_work, _attempt, Node) = (work, attempt, node);

    internal Budget Budget => _work.Budget;

    /// <summary>The phrase that is being tried or applied.</summary>
    public Phrase Phrase => _attempt.Phrase;

    /// <summary>
    /// The node that is being generated, or that the parser has just made. In a parse test, the last one that the pattern matched.
    /// </summary>
    public PhraseNode Node { get; }

    /// <summary>The whole tree as it stands.</summary>
    public PhraseTree Tree => _work.Tree;

    /// <summary>In a parse procedure, where the frames of this phrase start in the parser's list.</summary>
    internal int? FirstFrame { get; init; }

    /// <summary>Why the phrase does not apply, if that is known.</summary>
    internal string? Reason { get; set; }

    internal Work Work => _work;

    private Parser Parser =>
        _work is Parser parser && FirstFrame is not null ? parser : throw Errors.Grammar("only a parse procedure can do this");

    /// <summary>The value of one of the phrase's variables or frames; a variable, if it has none.</summary>
    public Term this[Term variable] => _attempt.Resolve(variable);

    /// <summary>The value, as by <see cref="Term.As"/>.</summary>
    /// <exception cref="InvalidCastException">It does not fit the type.</exception>
    public T Get<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(Term variable) => this[variable].As<T>();

    /// <summary>Whether the variable has a value.</summary>
    public bool IsBound(Term variable) => !this[variable].IsEmpty;

    /// <summary>Whether the value is of one of the classes.</summary>
    public bool HasClass(Term value, params IEnumerable<string> classes) => this[value].Class is { } name && classes.Contains(name);

    /// <summary>Whether the value is a frame with such a link.</summary>
    public bool HasLink(Term frame, string link) => this[frame].AsFrame?.Links.Any(each => each.Link == link) == true;

    /// <summary>Unifies two values, and so gives a variable of the phrase its value.</summary>
    public bool Unify(Term left, Term right) => _work.Unifier.Unify(this[left], this[right]);

    /// <summary>
    /// Whether the grammar's Prolog engine proves the goal. Its first answer binds the variables.
    /// Arguments that are frames go in and out as by <see cref="Frame.ToTerm"/>.
    /// </summary>
    public bool Prove(Term goal)
    {
        var frames = new FrameTerms(_work.NewFrame);
        if (goal is Compound call)
            goal = new Compound(call.Name, call.Arguments.Select(argument => frames.Export(this[argument], _work.Unifier.Resolve)));
        var answer = _work.Memory.Grammar.Code.Engine.Query(goal, new QueryOptions { Within = _work.Budget }).FirstOrDefault();
        return answer is not null && answer.Variables.All(variable => _work.Unifier.Unify(variable, frames.Import(answer[variable])));
    }

    /// <summary>A new frame like this one, with the values of the phrase's variables.</summary>
    public Frame Make(Frame template) => Instantiate(template).AsFrame!;

    /// <summary>Gives a node another value.</summary>
    public void SetValue(PhraseNode node, Term value) => _work.SetValue(node, Needed(value));

    /// <summary>Gives <see cref="Node"/> its constituents in another order, or only some of them.</summary>
    /// <exception cref="ArgumentException">One is not its constituent, or comes twice.</exception>
    public void Reorder(params IEnumerable<PhraseNode> constituents)
    {
        PhraseNode[] nodes = [.. constituents];
        _work.SetConstituents(Node, nodes.Intersect(Node.Children).Count() == nodes.Length
            ? nodes
            : throw new ArgumentException("Each node must be a constituent, and come once.", nameof(constituents)));
    }

    /// <summary>In a parse procedure, adds a node to the top level, just before the new one.</summary>
    public void AddBefore(Term value) => Parser.AddBefore(Node, Needed(value));

    /// <summary>In a parse procedure, adds a node at the end of the top level.</summary>
    public void AddAfter(Term value) => Parser.Push(Needed(value));

    /// <summary>In a parse procedure, sets a slot of a frame. The value <c>"nil"</c> removes it.</summary>
    public void SetSlot(Term frame, string slot, Term value)
    {
        var target = FrameOf(frame);
        var index = target.IndexOf(slot);
        Part[] part = Values.Nil.Equals(this[value]) ? [] : [new Part(slot, this[value])];
        Parser.SetParts(
            target,
            index < 0 ? [.. target.Parts, .. part] : [.. target.Parts[..index], .. part, .. target.Parts[(index + 1)..]]);
    }

    /// <summary>In a parse procedure, links one frame to another.</summary>
    public void AddLink(Term frame, string link, Term target) =>
        Parser.SetParts(FrameOf(frame), [.. FrameOf(frame).Parts, new Part(link, Needed(target), IsLink: true)]);

    /// <summary>In a generation procedure, replaces an atom wherever the pattern has it.</summary>
    public void ReplacePlaceholder(string tag, Term value)
    {
        Term atom = tag;
        foreach (var node in Node.Children.Where(node => node.Value == atom))
            SetValue(node, value);
        var made = Phrase.Compiled.Pattern.Where(step =>
            step.Opens && !Array.Exists(Phrase.Compiled.Concept, each => each.Local == step.Local));
        foreach (var frame in made.Select(step => FrameOf(step.Part.Value)))
            _work.SetParts(frame, Array.ConvertAll(frame.Parts, part => part.Value == atom ? part with { Value = Needed(value) } : part));
    }

    /// <summary>Adds a phrase, or replaces the one of its name, for the rest of the text.</summary>
    public void Define(Phrase phrase) => _work.Memory = _work.Memory with { Grammar = _work.Memory.Grammar.With(phrase) };

    /// <summary>The frame that a term stands for; or, if it is none of the phrase's own, a new one like it.</summary>
    internal Term Instantiate(Term template)
    {
        if (template.AsFrame is null)
            return this[template];
        Term? Known(Term value)
        {
            if (value.AsFrame is null)
                return this[value];
            return _attempt.ValueOf(value) is { AsFrame: not null } found ? found : null;
        }
        return new FrameCopier(frame => _work.NewFrame(frame.Class), Known).Copy(template);
    }

    internal string Refusal(bool matched) => !matched ? "it does not match" : Reason ?? "its test fails";

    private Term Needed(Term value) =>
        this[value] is not Variable and var found ? found : throw Errors.Grammar($"?{CompiledPhrase.NameOf(value)} has no value");

    private Frame FrameOf(Term value) =>
        Needed(value).AsFrame ?? throw Errors.Grammar($"expected a frame, found {Values.Show(this[value])}");
}
