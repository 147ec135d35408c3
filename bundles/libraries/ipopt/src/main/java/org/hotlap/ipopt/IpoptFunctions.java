package org.hotlap.ipopt;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * IpStdCInterface.h. Its Bool has four bytes up to version 3.13 and one since: a byte for arguments and results, and an
 * int from callbacks, serve both.
 */
interface IpoptFunctions extends Library {
    interface Dense extends Callback {
        int invoke(int n, Pointer x, byte newX, Pointer values, Pointer user);
    }

    interface Constraints extends Callback {
        int invoke(int n, Pointer x, byte newX, int m, Pointer values, Pointer user);
    }

    interface Jacobian extends Callback {
        int invoke(
                int n,
                Pointer x,
                byte newX,
                int m,
                int count,
                Pointer rows,
                Pointer columns,
                @Nullable Pointer values,
                Pointer user);
    }

    interface Hessian extends Callback {
        int invoke(
                int n,
                Pointer x,
                byte newX,
                double costFactor,
                int m,
                Pointer multipliers,
                byte newMultipliers,
                int count,
                Pointer rows,
                Pointer columns,
                @Nullable Pointer values,
                Pointer user);
    }

    @Nullable
    Pointer CreateIpoptProblem(
            int n,
            double[] xLower,
            double[] xUpper,
            int m,
            double[] gLower,
            double[] gUpper,
            int jacobianCount,
            int hessianCount,
            int firstIndex,
            Dense cost,
            Constraints constraints,
            Dense gradient,
            Jacobian jacobian,
            Hessian hessian);

    void FreeIpoptProblem(Pointer problem);

    byte AddIpoptStrOption(Pointer problem, String name, String value);

    byte AddIpoptNumOption(Pointer problem, String name, double value);

    byte AddIpoptIntOption(Pointer problem, String name, int value);

    int IpoptSolve(
            Pointer problem,
            double[] x,
            @Nullable Pointer g,
            double[] cost,
            @Nullable Pointer gMultipliers,
            @Nullable Pointer lowerMultipliers,
            @Nullable Pointer upperMultipliers,
            @Nullable Pointer user);
}
