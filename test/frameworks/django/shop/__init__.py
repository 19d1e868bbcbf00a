"""The app that the models in app.py belong to."""
