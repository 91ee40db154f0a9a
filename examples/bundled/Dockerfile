# From the root of the repository:
#   mv "$(npm pack --silent)" examples/bundled/dubbean.tgz
#   docker build -t greeter examples/bundled
#   docker run --rm --init --read-only -p 127.0.0.1:20880:20880 greeter

FROM node:22-slim AS build
WORKDIR /build
COPY package.json dubbean.tgz ./
RUN npm install --no-audit --no-fund
COPY tsconfig.json build.mjs ./
COPY src src
RUN npm run build

# No sources and no node_modules. The files belong to root, and the process writes none.
FROM node:22-slim
WORKDIR /app
COPY --from=build /build/dist/main.mjs ./
COPY application.yml ./
USER 65534:65534
EXPOSE 20880
CMD ["node", "main.mjs"]
