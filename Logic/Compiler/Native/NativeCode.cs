using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace LogicNlp.Logic;

/// <summary>The IL of a gate, which takes the machine and the gate, and gives the address at which the interpreter is to go on.</summary>
/// <param name="Owner">The code at the address lives as long as this does.</param>
/// <param name="Address">Gates hold it, so that one method can jump to the next.</param>
internal sealed record NativeCode(Func<Machine, nint, nint> Owner, nint Address)
{
    /// <summary>Pinned data that the code reads.</summary>
    public Cell[]? Data { get; init; }

    public bool IsWatchful { get; init; }

    [RequiresDynamicCode("Emits IL.")]
    public static NativeCode Of(DynamicMethod method)
    {
        // This compiles a method that has no owner type, so that no query's first call has to.
        var owner = method.CreateDelegate<Func<Machine, nint, nint>>();

        // An ILGenerator will not take the address of a dynamic method, so `ldftn` and `ret` are written as bytes.
        var finder = new DynamicMethod("address", typeof(nint), [], restrictedSkipVisibility: true);
        var info = finder.GetDynamicILInfo();
        var token = info.GetTokenFor(method);
        info.SetLocalSignature(SignatureHelper.GetLocalVarSigHelper().GetSignature());
        info.SetCode([0xFE, 0x06, (byte)token, (byte)(token >> 8), (byte)(token >> 16), (byte)(token >> 24), 0x2A], maxStackSize: 1);
        return new NativeCode(owner, finder.CreateDelegate<Func<nint>>()());
    }
}
