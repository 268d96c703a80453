using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace LogicNlp.Logic;

/// <summary>The IL of a gate, which takes the machine and the gate, and gives the address at which the interpreter is to go on.</summary>
/// <param name="Owner">The code at the address lives as long as this does.</param>
/// <param name="Address">Gates hold it, so that one method can jump to the next.</param>
internal sealed record NativeCode(Func<Machine, nint, nint> Owner, nint Address)
{
    [RequiresDynamicCode("Emits IL.")]
    public static NativeCode Of(DynamicMethod method)
    {
        var owner = method.CreateDelegate<Func<Machine, nint, nint>>();

        // The runtime compiles a method at its first call, which should not be a query's.
        owner(null!, 0);

        // An ILGenerator will not take the address of a dynamic method, so `ldftn` and `ret` are written as bytes.
        var finder = new DynamicMethod("address", typeof(nint), [], typeof(Machine), skipVisibility: true);
        var info = finder.GetDynamicILInfo();
        var token = info.GetTokenFor(method);
        info.SetLocalSignature(SignatureHelper.GetLocalVarSigHelper().GetSignature());
        info.SetCode([0xFE, 0x06, (byte)token, (byte)(token >> 8), (byte)(token >> 16), (byte)(token >> 24), 0x2A], maxStackSize: 1);
        return new NativeCode(owner, finder.CreateDelegate<Func<nint>>()());
    }
}
