package main

import (
	"archive/zip"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

func writeZip(w io.Writer, folder string) error {
	archive := zip.NewWriter(w)
	parent := os.DirFS(filepath.Dir(folder))
	err := fs.WalkDir(parent, filepath.Base(folder), func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		return addFile(archive, parent, name)
	})
	if err != nil {
		return err
	}
	return archive.Close()
}

func addFile(archive *zip.Writer, from fs.FS, name string) error {
	info, err := fs.Stat(from, name)
	if err != nil {
		return err
	}
	header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: info.ModTime()}
	header.SetMode(info.Mode())
	entry, err := archive.CreateHeader(header)
	if err != nil {
		return err
	}
	content, err := fs.ReadFile(from, name)
	if err != nil {
		return err
	}
	_, err = entry.Write(content)
	return err
}
