# The official Neo4j image with GDS and the plugin, and the HTTP API beside it:
#   FASTSPREAD_PASSWORD=... docker compose -f docker/compose.yaml up --build
# The password needs 8 characters or more, and no slash. Both ports are open to this machine only.

services:
  neo4j:
    build:
      context: ..
      dockerfile: docker/Dockerfile
      target: database
    environment:
      NEO4J_AUTH: "neo4j/${FASTSPREAD_PASSWORD:?Set FASTSPREAD_PASSWORD to a password of your choice}"
      NEO4J_dbms_security_procedures_unrestricted: "gds.*"
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_internal_dbms_cypher__ip__blocklist: "0.0.0.0/0,::/0"
      NEO4J_server_memory_heap_max__size: 2g
    ports:
      - "127.0.0.1:7687:7687"
    volumes:
      - data:/data
      - ../datasets:/var/lib/neo4j/import/datasets:ro
    healthcheck:
      # Neo4j also starts without a plugin, so this calls both.
      test: >-
        NEO4J_USERNAME=neo4j NEO4J_PASSWORD="$${NEO4J_AUTH#*/}"
        cypher-shell --non-interactive 'CALL spread.version() YIELD version RETURN version, gds.version()'
      interval: 20s
      timeout: 20s
      start_period: 120s
    restart: unless-stopped

  api:
    build:
      context: ..
      dockerfile: docker/Dockerfile
      target: product
    command:
      - serve
      - --uri=bolt://neo4j:7687
      - --browser-uri=bolt://localhost:7687
      - --host=0.0.0.0
      - --allow-host=api
    environment:
      FASTSPREAD_PASSWORD: "${FASTSPREAD_PASSWORD:?Set FASTSPREAD_PASSWORD to a password of your choice}"
    ports:
      - "127.0.0.1:7474:7474"
    depends_on:
      neo4j:
        condition: service_healthy
    restart: unless-stopped

  # This profile has not been run. It serves on the same ports as the two services above, so name its own:
  #   docker compose -f docker/compose.yaml --profile spark up --build spark-serve
  # The master and the workers publish no port.
  spark-serve:
    profiles: [spark]
    build: &spark-image
      context: ..
      dockerfile: docker/Dockerfile
      target: spark
    command: [serve, --host=0.0.0.0, "--spark=spark://spark-master:7077"]
    environment:
      FASTSPREAD_PASSWORD: "${FASTSPREAD_PASSWORD:?Set FASTSPREAD_PASSWORD to a password of your choice}"
    ports:
      - "127.0.0.1:7474:7474"
      - "127.0.0.1:7687:7687"
    volumes:
      - spark-data:/data
    depends_on:
      spark-master:
        condition: service_healthy
      spark-worker:
        condition: service_started
    restart: unless-stopped

  spark-master:
    profiles: [spark]
    build: *spark-image
    entrypoint: [java, -cp, "/opt/fastspread/spark/jars/*", -Dspark.master.rest.enabled=false]
    command: [org.apache.spark.deploy.master.Master, --host, spark-master]
    healthcheck:
      test: ["CMD", "bash", "-c", "exec 3<>/dev/tcp/spark-master/7077"]
      interval: 10s
      timeout: 5s
      start_period: 60s
    restart: unless-stopped

  spark-worker:
    profiles: [spark]
    build: *spark-image
    entrypoint: [java, -cp, "/opt/fastspread/spark/jars/*"]
    command: [org.apache.spark.deploy.worker.Worker, --work-dir, /data/work, "spark://spark-master:7077"]
    healthcheck:
      disable: true
    deploy:
      replicas: 2
    depends_on:
      spark-master:
        condition: service_healthy
    restart: unless-stopped

volumes:
  data:
  spark-data:
