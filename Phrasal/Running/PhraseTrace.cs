namespace LogicNlp.Phrasal;

/// <summary>The two levels of the trace: what is applied, and with steps also what is tried.</summary>
internal sealed class PhraseTrace(Action<TraceEvent> report, bool showsSteps)
{
    private static readonly Atom PhraseName = "phrase", WordName = "word", ConceptName = "concept";

    public void Word(string word) => Say(TracePort.Call, WordName[word], $"word {word}");

    public void Trying(Phrase phrase)
    {
        if (showsSteps)
            Say(TracePort.Call, PhraseName[phrase.Name], $"  trying {phrase}");
    }

    public void Refused(Phrase phrase, string reason)
    {
        if (showsSteps)
            Say(TracePort.Fail, PhraseName[phrase.Name], $"    no: {reason}");
    }

    public void Found(Phrase phrase) => Say(TracePort.Exit, PhraseName[phrase.Name], $"  found {Title(phrase)}");

    public void Created(PhraseNode node) => Say(TracePort.Exit, ConceptName[node.Value], $"    {Brief(node.Value)}");

    public void Resolved(Frame pronoun, Frame? referent)
    {
        var (port, outcome) = referent is null ? (TracePort.Fail, "new") : (TracePort.Exit, Brief(referent));
        Say(port, new Compound("demon", pronoun), $"  demon: {Brief(pronoun)} is {outcome}");
    }

    public void GoingBack(int position) => Say(TracePort.Redo, WordName[position], $"back to word {position}");

    public void Result(PhraseTree tree) =>
        Say(TracePort.Exit, "result", $"result {string.Join(' ', tree.Roots.Select(node => Brief(node.Value)))}");

    public void Generating(Term concept, Unifier unifier) =>
        Say(TracePort.Call, ConceptName[concept], $"generating {Brief(concept, unifier)}");

    public void Applying(Phrase phrase) => Say(TracePort.Exit, PhraseName[phrase.Name], $"  applying {Title(phrase)}");

    public void Output(string word) => Say(TracePort.Exit, WordName[word], $"word {word}");

    private static string Title(Phrase phrase) => phrase.Comment is null ? phrase.Name : $"{phrase.Name}: {phrase.Comment}";

    private static string Brief(Term value, Unifier? unifier = null) =>
        new FrameWriter { IsShallow = true, Resolve = unifier is null ? null : unifier.Resolve }.Write(value);

    private void Say(TracePort port, Term goal, string text) =>
        report(new TraceEvent(port, 1, goal) { Text = Phrases.Excerpt(text, 2000) });
}
