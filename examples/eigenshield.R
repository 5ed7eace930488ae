# Eigenshield from R: an igraph graph or a data frame goes in, and a data frame of plans comes out.
eigenshield_command <- c("npx", "--no", "eigenshield")

# Options are the flags of `eigenshield solve`: k = 5, hold_out = 0.2, exclude = c(ids).
# A data frame of edges has the columns source and target, or else its ends in the first two.
# `nodes` is a data frame of node attributes, with the ids in its first column.
eigenshield <- function(network, ..., nodes = NULL) {
  options <- list(...)
  if (!is.null(nodes) && !is.null(options[["node_table"]])) stop("Give nodes or node_table, not both.", call. = FALSE)
  directed <- NA
  if (inherits(network, "igraph")) {
    directed <- igraph::is_directed(network)
    if (is.null(options[["directed"]])) options$directed <- directed
    tables <- eigenshield_tables(network)
    if (is.null(nodes) && is.null(options[["node_table"]])) nodes <- tables$nodes
    edges <- tables$edges
  } else {
    network <- as.list(as.data.frame(network))
    ends <- match(c("source", "target"), names(network))
    if (anyNA(ends)) ends <- 1:2
    edges <- c(list(source = network[[ends[1]]], target = network[[ends[2]]]), network[-ends])
  }

  dir.create(folder <- tempfile())
  on.exit(unlink(folder, recursive = TRUE))
  write_table <- function(name, ...) eigenshield_write(file.path(folder, paste0(name, ".json")), ...)
  if (length(nodes) > 1) options$node_table <- write_table("nodes", c(list(id = nodes[[1]]), as.list(nodes)[-1]))
  # In a file, no id can be cut at a comma or changed by a shell.
  for (role in c("exclude", "immune", "infected")) {
    flag <- paste0(role, "_file")
    listed <- options[[role]]
    if (inherits(listed, "igraph.vs")) listed <- igraph::as_ids(listed)
    if (length(listed) > 0) options[[flag]] <- c(options[[flag]], write_table(role, list(name = listed)))
    options[[role]] <- NULL
  }
  flags <- unlist(Map(eigenshield_flag, names(options), options), use.names = FALSE)
  output <- file.path(folder, "result.json")
  eigenshield_run(c("solve", write_table("edges", edges, directed), flags), output)
  eigenshield_plans(output, eigenshield_ids(edges[[1]], edges[[2]]))
}

# The columns of a graph's nodes and of its edges. A node without an edge has a row with no target.
eigenshield_tables <- function(graph) {
  ids <- if (igraph::is_named(graph)) igraph::V(graph)$name else seq_len(igraph::vcount(graph))
  unfit <- trimws(eigenshield_text(ids)) == "" | duplicated(eigenshield_text(ids))
  if (any(unfit)) stop(sprintf("The id '%s' is blank or is another node's too. Rename it.", ids[unfit][1]), call. = FALSE)
  pairs <- igraph::as_edgelist(graph, names = FALSE)
  ends <- list(source = ids[c(pairs[, 1], which(igraph::degree(graph) == 0))], target = ids[pairs[, 2]])
  edges <- lapply(c(ends, igraph::edge_attr(graph)), `[`, seq_along(ends$source))
  list(nodes = c(list(ids), igraph::vertex_attr(graph)), edges = edges)
}

eigenshield_plans <- function(output, own_ids) {
  result <- jsonlite::read_json(output, simplifyVector = TRUE)
  front <- result$front
  plans <- as.data.frame(front$values, check.names = FALSE)
  for (name in setdiff(names(front$tested), "cost")) plans[[paste0("tested-", name)]] <- front$tested[[name]]
  counts <- c(cases = "cases", testedCases = "tested-cases")
  for (key in intersect(names(counts), names(front))) {
    plans[paste0(counts[[key]], c("", "-low", "-high"))] <- front[[key]][c("mean", "low", "high")]
  }
  plans$bound <- front$bound
  plans$proven <- front$proven
  # Left to simplify them, jsonlite takes the names "NA" and "Inf" for numbers.
  items <- jsonlite::read_json(output)$front
  names_of <- function(kind) lapply(items, function(plan) as.character(unlist(plan[[kind]])))
  plans$nodes <- lapply(names_of("nodes"), own_ids)
  if (!is.null(front$edges)) plans$edges <- lapply(names_of("edges"), function(x) matrix(own_ids(x), ncol = 2, byrow = TRUE))
  if (!is.null(front$groups)) plans$groups <- names_of("groups")
  structure(plans, result = result[intersect(c("graph", "proven", "gap", "target", "test", "disease"), names(result))])
}

# Values as a file has them, in UTF-8 under any locale. 100000 is not 1e+05, and a missing value is empty.
eigenshield_text <- function(values) {
  text <- as.character(values)
  if (is.double(values) && !is.object(values)) {
    whole <- which(values == round(values))
    text[whole] <- sprintf("%.0f", values[whole])
  }
  text[is.na(values)] <- ""
  is_utf8 <- Encoding(text) == "unknown" & validUTF8(text)
  text[is_utf8] <- iconv(text[is_utf8], "UTF-8", "UTF-8")
  enc2utf8(text)
}

# JSON, so that no separator, comment or encoding has to be guessed.
eigenshield_write <- function(path, columns, directed = NA) {
  data <- do.call(cbind, unname(lapply(columns, eigenshield_text)))
  table <- list(columns = eigenshield_text(names(columns)), data = data, directed = jsonlite::unbox(directed))
  writeLines(jsonlite::toJSON(table), path, useBytes = TRUE)
  path
}

# Gives a function from the command's ids to the caller's own, of their own type.
eigenshield_ids <- function(sources, targets) {
  texts <- c(eigenshield_text(sources), eigenshield_text(targets))
  ids <- if (is.numeric(sources) == is.numeric(targets)) c(as.vector(sources), as.vector(targets)) else texts
  ids <- ids[!duplicated(texts)]
  texts <- unique(texts)
  if (any(Encoding(texts) == "UTF-8")) {
    # The command composes accents (NFC), for which base R has no function.
    files <- tempfile(c("given", "composed"))
    on.exit(unlink(files))
    writeLines(jsonlite::toJSON(texts), files[1], useBytes = TRUE)
    script <- "fs.readFileSync(0, 'utf8').replaceAll('\\ufeff', '').normalize()"
    processx::run("node", c("-p", script), stdin = files[1], stdout = files[2])
    texts <- unlist(jsonlite::read_json(files[2]))
  }
  function(named) {
    stopifnot(named %in% texts)
    ids[match(named, texts)]
  }
}

eigenshield_flag <- function(name, values) {
  flag <- paste0("--", gsub("_", "-", name))
  if (is.logical(values)) flag[values] else sprintf("%s=%s", flag, as.character(values))
}

# Saves the command's output in a file. Shows its progress and notes, and stops with its error.
eigenshield_run <- function(arguments, output) {
  errors <- character()
  hear <- function(line, process) {
    if (startsWith(line, '{"type":"front"') || startsWith(line, '{"type":"finished"')) return()
    event <- if (startsWith(line, "{")) jsonlite::fromJSON(line) else list(type = "error", message = line)
    switch(event$type,
      error = errors <<- c(errors, event$message),
      note = message(sprintf("\r%-70s", event$message)),
      progress = message(sprintf("\r%6.1f s  %-60s", event$seconds, event$stage), appendLF = FALSE)
    )
  }
  words <- c(eigenshield_command[-1], arguments, "--json", "--events=-")
  ended <- processx::run(eigenshield_command[1], words,
    error_on_status = FALSE, stdout = output, stderr_line_callback = hear, encoding = "UTF-8"
  )
  message(sprintf("\r%70s\r", ""), appendLF = FALSE)
  if (ended$status != 0) stop(paste(errors, collapse = "\n"), call. = FALSE)
}
