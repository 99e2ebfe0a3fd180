"""Shear force, bending moment and normal force along a member."""
