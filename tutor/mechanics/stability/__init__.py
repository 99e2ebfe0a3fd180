"""Whether a structure is stable, and whether it is determinate."""
