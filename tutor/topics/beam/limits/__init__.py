"""A beam against its allowables: checked, sized, or chosen from a list of sections."""
