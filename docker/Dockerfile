# From the project's root:
#   docker build -f docker/Dockerfile -t fastspread .
#   docker run -p 127.0.0.1:7474:7474 -p 127.0.0.1:7687:7687 -v fastspread:/data fastspread

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn -B -q -Dquick -Dmaven.test.skip package \
    && mkdir /unpacked \
    && cd /unpacked \
    && jar xf /source/target/fastspread-*.zip \
    && mv fastspread-* /opt/fastspread \
    && chmod 755 /opt/fastspread/fastspread

# The official Neo4j image with the plugin and OpenGDS, for compose.yaml. Its version is that of pom.xml.
FROM neo4j:5.26.30-community AS database
COPY --from=build --chown=neo4j:neo4j /source/target/opengds/ /var/lib/neo4j/plugins/
COPY --from=build --chown=neo4j:neo4j /opt/fastspread/plugin/ /var/lib/neo4j/plugins/
USER neo4j

# The whole product. Without FASTSPREAD_PASSWORD, its first start makes a password and shows it.
FROM eclipse-temurin:21-jre AS product
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --home-dir /data --no-create-home fastspread \
    && install -d -o fastspread -g fastspread -m 700 /data
COPY --from=build /opt/fastspread /opt/fastspread
RUN ln -s /opt/fastspread/fastspread /usr/local/bin/fastspread && fastspread warm-up

ENV FASTSPREAD_HOME=/data
USER 10001:10001
WORKDIR /opt/fastspread
VOLUME /data
EXPOSE 7474 7687
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
    CMD ["curl", "--fail", "--silent", "--output", "/dev/null", "http://127.0.0.1:7474/health"]
ENTRYPOINT ["fastspread"]
CMD ["serve", "--host", "0.0.0.0"]

# The product with Apache Spark, for the profile of that name in compose.yaml.
FROM build AS spark-build
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -Dquick -Pspark process-classes

FROM product AS spark
COPY --from=spark-build /source/target/spark /opt/fastspread/spark
ENV SPARK_HOME=/opt/fastspread/spark SPARK_SCALA_VERSION=2.13

# The last stage is what a build without --target gives.
FROM product
