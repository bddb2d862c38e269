"""Makes the models and pictures of the example projects."""
