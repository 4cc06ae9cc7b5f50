<?php
// A Laravel API in one file: Eloquent, API resources over paginate(), validation, and the session's CSRF check.
require 'Illuminate/autoload.php';

use Illuminate\Database\Eloquent\Model;
use Illuminate\Http\Request;
use Illuminate\Http\Resources\Json\JsonResource;
use Illuminate\Support\Facades\{Route, Schema};
use Illuminate\Validation\Rule;

class Author extends Model { protected $guarded = []; public $timestamps = false; }
class Book extends Author { protected $casts = ['price' => 'integer', 'author_id' => 'integer']; }

class Kernel extends Illuminate\Foundation\Http\Kernel
{
    protected $bootstrappers = [
        Illuminate\Foundation\Bootstrap\RegisterFacades::class,
        Illuminate\Foundation\Bootstrap\BootProviders::class,
    ];
    protected $middleware = [Illuminate\Foundation\Http\Middleware\ConvertEmptyStringsToNull::class];
    protected $middlewareGroups = ['web' => [
        Illuminate\Cookie\Middleware\EncryptCookies::class,
        Illuminate\Session\Middleware\StartSession::class,
        Illuminate\Foundation\Http\Middleware\VerifyCsrfToken::class,
    ]];
}

$folder = getenv('FOLDER');
$app = new Illuminate\Foundation\Application($folder);
$app['env'] = 'production';
$app->instance('config', new Illuminate\Config\Repository([
    'app' => ['key' => str_repeat('k', 32), 'cipher' => 'AES-256-CBC', 'locale' => 'en', 'fallback_locale' => 'en', 'aliases' => []],
    'database' => ['default' => 'sqlite', 'connections' => ['sqlite' => ['driver' => 'sqlite', 'database' => "$folder/library.sqlite", 'prefix' => '']]],
    'session' => ['driver' => 'file', 'files' => $folder, 'cookie' => 'session', 'lifetime' => 60, 'expire_on_close' => false, 'lottery' => [0, 1], 'path' => '/', 'domain' => null, 'secure' => false, 'encrypt' => false],
    'logging' => ['default' => 'errorlog', 'channels' => ['errorlog' => ['driver' => 'errorlog']]],
    'view' => ['paths' => [], 'compiled' => $folder],
]));
$app->instance(Illuminate\Foundation\PackageManifest::class, new class { function aliases() { return []; } });
$app->singleton(Illuminate\Contracts\Debug\ExceptionHandler::class, Illuminate\Foundation\Exceptions\Handler::class);
foreach (['Filesystem', 'Database', 'Pagination', 'Translation', 'Validation', 'Encryption', 'Cookie', 'Session', 'View'] as $part) {
    $app->register("Illuminate\\$part\\{$part}ServiceProvider");
}
$app->register(Illuminate\Foundation\Providers\FoundationServiceProvider::class);
$app->instance('request', $request = Request::capture());
$kernel = new Kernel($app, $app['router']);
$kernel->bootstrap();

if (!file_exists("$folder/library.sqlite")) {
    touch("$folder/library.sqlite");
    Schema::create('authors', fn ($table) => [$table->id(), $table->string('name')]);
    Schema::create('books', fn ($table) => [
        $table->id(), $table->string('title'), $table->integer('price')->nullable(), $table->string('shelf')->nullable(),
        $table->integer('author_id')->nullable(), $table->string('cover')->nullable(),
    ]);
    $seed = json_decode(getenv('SEED'), true);
    Author::insert($seed['authors']);
    Book::insert($seed['books']);
}

function validated(Request $request, $id = null)
{
    $data = $request->validate([
        'title' => [$id ? 'sometimes' : 'required', Rule::unique('books')->ignore($id)],
        'price' => 'nullable|integer', 'shelf' => 'nullable', 'author_id' => 'nullable|exists:authors,id', 'cover' => 'nullable',
    ], ['title.unique' => 'The title has already been taken.']);
    $file = $request->file('cover');
    return $file ? ['cover' => "{$file->getClientOriginalName()}: {$file->get()}"] + $data : $data;
}

Route::get('/own', fn () => Book::all());
Route::middleware('web')->prefix('api')->group(function () {
    foreach (['books' => Book::class, 'authors' => Author::class] as $name => $model) {
        Route::get($name, function (Request $request) use ($model) {
            $query = $model::query();
            foreach ($request->query('filter', []) as $field => $value) {
                if ($field === 'q') $query->whereRaw('instr(lower(' . ($model === Book::class ? 'title' : 'name') . '), lower(?))', [$value]);
                elseif (in_array($field, ['id', 'shelf', 'author_id'])) $query->whereIn($field, explode(',', $value));
            }
            $sort = $request->query('sort', 'id');
            // As is usual, the page's size is the model's own, whatever the request asks for.
            return JsonResource::collection($query->orderBy(ltrim($sort, '-'), $sort[0] === '-' ? 'desc' : 'asc')->paginate());
        });
        Route::get("$name/{id}", fn ($id) => new JsonResource($model::findOrFail($id)));
    }
    Route::post('books', fn (Request $request) => new JsonResource(Book::create(validated($request))));
    Route::patch('books/{id}', fn (Request $request, $id) => new JsonResource(tap(Book::findOrFail($id))->update(validated($request, $id))));
    Route::delete('books/{id}', fn ($id) => tap(response()->noContent(), fn () => Book::findOrFail($id)->delete()));
});
$kernel->handle($request)->send();
