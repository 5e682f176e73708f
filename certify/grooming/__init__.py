"""Instances, groomings and their certificates: the ground that the untrusted side stands on."""
