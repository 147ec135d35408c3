format: 1
name: policy
version: 0.1.0
slot: controller
summary: The policy that train.py has learned
command: [python3, controller.py]
files: [policy.py, weights.json]
