"""Areas, centroids, second moments and shear flow of cross-sections."""
