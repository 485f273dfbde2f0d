"""The service's own identifiers, where an engineer would not say them as they are spelt."""

# Whole identifiers. Any other is read word by word.
NAMES = {
    "axial_with_shear": "axial force with shear",
    "bending_shear": "bending with shear",
    "c2": "C2",
    "c3": "C3",
    "cm_lt": "CmLT",
    "cm_major": "Cm, major axis",
    "cm_minor": "Cm, minor axis",
    "deflection_total": "deflection under all loads",
    "deflection_variable": "deflection under variable loads",
    "en-6.10": "EN 1990 (6.10)",
    "flange_induced_buckling": "flange-induced buckling",
    "gamma_m2_bolted_angle": "γM2 of a bolted angle",
    "id": "name",
    "interaction_major": "member interaction, major axis",
    "interaction_minor": "member interaction, minor axis",
    "ltb_method": "lateral-torsional method",
    "non_rigid": "non-rigid",
    "poisson_ratio": "Poisson's ratio",
    "section_interaction": "cross-section interaction",
}
WORDS = {
    "asd": "ASD",
    "eta": "η",
    "euler": "Euler",
    "lrfd": "LRFD",
    "psi": "ψ",
    "psi0": "ψ0",
}
PHRASES = {
    "lateral torsional": "lateral-torsional",
    "flexural torsional": "flexural-torsional",
    "self weight": "self-weight",
    "out of plane": "out-of-plane",
    "in plane": "in-plane",
}
# What a last word says of the words before it.
ENDINGS = {
    "major": "major axis",
    "minor": "minor axis",
    "torsional": "torsional",
    "v": "v axis",
    "w": "w axis",
    "z": "z axis",
}
SHAPES = {
    "i": "I-section",
    "box": "welded box",
    "rhs": "rectangular hollow section",
    "chs": "circular hollow section",
    "bar": "flat bar",
    "rod": "round bar",
    "lipped_z": "lipped Z",
    "walls": "thin-walled section",
    "properties": "given by its properties",
}
ROUTES = {
    "/beam/design": "the beam design",
    "/girder/check": "the girder check",
    "/member/batch": "the check of many members",
    "/member/buckling": "the member buckling analysis",
    "/member/check": "the member check",
    "/member/curve": "the column curve",
    "/member/select": "the selection of a section",
    "/plate/buckling": "the plate buckling analysis",
    "/plate/check": "the plate panel check",
    "/plate/critical-stress": "the critical stress calculation",
    "/plate/effective-width": "the effective width calculation",
    "/section/buckling": "the finite strip analysis",
    "/section/effective": "the effective section calculation",
    "/section/properties": "the section properties calculation",
    "/truss/design": "the truss design",
    "/web/bearing-capacity": "the web bearing check",
    "/web/moment-capacity": "the web bending check",
    "/web/shear-capacity": "the web shear check",
}
