"""One named beam of a floor or grid, drawn in elevation and worked as any beam is."""
