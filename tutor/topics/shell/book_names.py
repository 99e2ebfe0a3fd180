"""What books call the quantities of a shell. Keys have no underscores, and are parted by commas."""

from collections.abc import Mapping

from ...algebra.exact import Exact
from ...mechanics.surfaces import roles as shared
from ...trace.roles import Role
from . import roles
from .problem import BASE, BETWEEN, TOP, Barrel, Dome, Hypar, Shell, Tank, Vault

NAMES: Mapping[Role, str] = {
    shared.RADIUS: "R,radius,radius of curvature",
    shared.HALF_SPAN: "a,rB,rbase,base radius,ring radius,half span",
    shared.EDGE_ANGLE: "α,φB,θB,φmax,edge angle,half angle",
    shared.MERIDIONAL_FORCE: "N,T,Nφ,Nm,Nmer,N1,T1,nφ,Tφ,meridional,meridional force,meridional thrust",
    shared.HOOP_FORCE: "N,T,Nθ,Nh,Nhoop,N2,T2,nθ,Tθ,Th,hoop,hoop force,hoop tension",
    shared.MERIDIONAL_STRESS: "σ,σφ,σm,fφ,fm,meridional stress",
    shared.HOOP_STRESS: "σ,σθ,σh,σhoop,fθ,fh,ft,hoop stress",
    shared.RING_FORCE: "F,T,Fring,Tring,Nring,Fr,Tr,ring,ring force,ring tension,ring compression",
    roles.WEIGHT: "W,Wtotal,weight,total load",
    roles.CAP_LOAD: "W,Wtotal,Wcap,weight,total load",
    roles.LANTERN_WEIGHT: "Q,WL,Wlantern,lantern",
    roles.NORMAL_LOAD: "p,pn,pr,pz,qn,Z,normal load",
    roles.RING_THRUST: "H,thrust,horizontal thrust",
    roles.LIQUID_PRESSURE: "p,pressure",
    roles.LINE_LOAD: "q,line load,load per length",
    roles.MIDSPAN_MOMENT: "M,Mmax,moment,max moment",
    roles.CENTROID: "e,ybar,zbar,yc,centroid",
    roles.ARC_SECOND_MOMENT: "I,I1",
    roles.FIBRE_HEIGHT: "y,c",
    roles.LONGITUDINAL_FORCE: "N,Nx,Nl,NL,nx,Tx,longitudinal,longitudinal force",
    roles.LONGITUDINAL_STRESS: "σ,σx,σl,fx,longitudinal stress",
    roles.TWIST: "k,twist",
    roles.STRIP_FORCE: "H,thrust",
    roles.SHEAR: "N,Nxy,S,nxy,Txy,shear,shear force",
    roles.SHEAR_STRESS: "τ,τxy,fv,shear stress",
    roles.EDGE_FORCES[0]: "Fa,Fx,Fex,Ta,F,T,Fe,Fedge,edge force",
    roles.EDGE_FORCES[1]: "Fb,Fy,Fey,Tb,F,T,Fe,Fedge,edge force",
    roles.VALLEY_FORCES[0]: "Fva,Fvx,F,Fv,Fvalley,valley force",
    roles.VALLEY_FORCES[1]: "Fvb,Fvy,F,Fv,Fvalley,valley force",
    roles.TIE_FORCE: "T,Ttie,Ftie,Ft,tie,tie force",
}
_FORCE, _STRESS = "T,F,P,force", "σ,f,stress"
# These stand for a quantity only while it is the one that is asked for.
NAMES_WHEN_ASKED: Mapping[Role, str] = {
    shared.HALF_SPAN: "r",
    shared.EDGE_ANGLE: "φ,θ,φ0,θ0,angle",
    shared.MERIDIONAL_FORCE: "N,T",
    shared.HOOP_FORCE: "N,T,H,F",
    shared.RING_FORCE: "T,force",
    roles.HOOP_ZERO: "φ,θ,θ0,angle",
    roles.POLAR_ANGLE: "φ,θ,φ0,θ0,angle",
    roles.LONGITUDINAL_FORCE: "N,T",
    roles.SHEAR: "N,F,V",
    **dict.fromkeys((shared.MERIDIONAL_STRESS, shared.HOOP_STRESS, roles.LONGITUDINAL_STRESS), _STRESS),
    **dict.fromkeys(roles.EDGE_FORCES, f"{_FORCE},Fe,Fedge,edge force"),
    **dict.fromkeys(roles.VALLEY_FORCES, f"{_FORCE},Fv,Fvalley,valley force"),
}
# Books give a compression by its size, under these names.
NAMES_OF_COMPRESSION: Mapping[Role, str] = {
    **dict.fromkeys((shared.MERIDIONAL_FORCE, shared.RING_FORCE, roles.LONGITUDINAL_FORCE), "C"),
    **dict.fromkeys(roles.VALLEY_FORCES, "C,Cv"),
    roles.EDGE_FORCES[0]: "C,Ca",
    roles.EDGE_FORCES[1]: "C,Cb",
}
# What may follow a name, to say where it is.
SUFFIXES = {TOP: ("A", "top", "crown"), BASE: ("B", "base", "bottom", "edge"), BETWEEN: ("C",)}


def given_letters(shell: Shell) -> dict[str, Exact]:
    letters: dict[str, Exact | None] = {"t": shell.thickness}
    # The sizes of a small piece cancel, so any will do.
    letters |= {"d": Exact.of(7) / 13, "u": Exact.of(11) / 17}
    if isinstance(shell, Vault):
        letters |= {"R": shell.radius, "w,g,q": shell.load, "s,ws,ps": shell.snow, "φC": shell.at}
        letters |= {"α,φB": shell.arc.degrees, "f,h": shell.arc.rise, "S,B": shell.arc.span}
        letters["a"] = shell.arc.span / 2
    if isinstance(shell, Barrel):
        letters["L"] = shell.length
    if isinstance(shell, Dome) and shell.oculus:
        letters |= {"rA,r0": shell.oculus.radius, "P": shell.oculus.lantern}
        letters["Q"] = shell.oculus.lantern if shell.oculus.is_whole_weight else None
    if isinstance(shell, Tank):
        letters |= {"R,r": shell.radius, "D": shell.radius * 2, "γ,γw,w": shell.liquid}
        letters |= {"zB,hB": shell.depth, "zC,hC": shell.at}
    if isinstance(shell, Hypar):
        letters |= {"a": shell.plan[0], "b": shell.plan[1], "h,f": shell.rise, "s": shell.snow}
        letters |= {"w": shell.load or shell.snow, "q,p": shell.load + shell.snow}
    return {key: value for keys, value in letters.items() if value for key in keys.split(",")}
