"""Fine-tunes the encoder on texts that `npm run train:encoder` has prepared, and exports it for Node."""

import os

os.environ["HF_HUB_DISABLE_TELEMETRY"] = "1"
