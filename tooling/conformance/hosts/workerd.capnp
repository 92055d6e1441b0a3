using Workerd = import "/workerd/workerd.capnp";

# No Node compatibility, and no network: the worker's only way out leads back to itself.
const config :Workerd.Config = (
  services = [(
    name = "suite",
    worker = (
      modules = [(name = "worker", esModule = embed "worker.bundle.js")],
      compatibilityDate = "2025-09-01",
      globalOutbound = "suite",
    ),
  )],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "suite")],
);
