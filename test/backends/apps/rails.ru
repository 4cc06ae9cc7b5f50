# A Rails API as its scaffold writes one, with Kaminari's pages. /bare has the scaffold's own index, which takes no parameters.
require 'action_controller/railtie'
require 'active_record'
require 'kaminari'
require 'json'

class Library < Rails::Application
  config.api_only = true
  config.eager_load = false
  config.secret_key_base = 'for tests only'
  config.logger = Logger.new($stderr, level: :error)
  config.root = ENV['FOLDER']
  config.hosts.clear
end
ENV['DATABASE_URL'] = "sqlite3:#{ENV['FOLDER']}/library.sqlite3"
Library.initialize!
ActiveRecord::Base.establish_connection(ENV['DATABASE_URL'])
ActiveRecord::Migration.verbose = false
ActiveRecord::Schema.define do
  create_table(:authors) { |t| t.string :name }
  create_table(:books) { |t| t.string :title; t.integer :price; t.string :shelf; t.references :author; t.string :cover }
end

class Author < ActiveRecord::Base; end

class Book < ActiveRecord::Base
  validates :title, presence: true, uniqueness: true
  def cover=(file)
    super(file.respond_to?(:read) ? "#{file.original_filename}: #{file.read}" : file)
  end
end

JSON.parse(ENV['SEED']).each { |name, rows| name.classify.constantize.create!(rows) }

class RecordsController < ActionController::API
  def index
    return render json: model.all if params[:bare]

    records = model.where(params.permit(:author_id, :shelf, id: []).to_h)
    records = records.where("instr(lower(#{model == Book ? 'title' : 'name'}), lower(?))", params[:q]) if params[:q]
    records = records.order(params[:sort] => params.fetch(:order, 'asc')) if model.column_names.include?(params[:sort])
    records = records.page(params[:page]).per([params.fetch(:per_page, 20).to_i, 20].min)
    response.set_header('Total-Count', records.total_count.to_s)
    render json: records
  end

  def show = render(json: model.find(params[:id]))
  def create = save(model.new, :created)
  def update = save(model.find(params[:id]), :ok)
  def destroy = model.find(params[:id]).destroy!

  private

  def model = params[:model].constantize

  def save(record, status)
    if record.update(params.require(model.name.underscore).permit(model.column_names - ['id']))
      render json: record, status: status
    else
      render json: record.errors, status: :unprocessable_entity
    end
  end
end

Library.routes.draw do
  %w[books authors].each do |name|
    scope('api') { resources name, controller: 'records', model: name.classify }
    scope('bare', as: 'bare') { resources name, controller: 'records', model: name.classify, bare: true }
  end
end
run Library
